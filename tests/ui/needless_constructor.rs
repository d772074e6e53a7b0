// expect: takes no constructor

wirewrap::container! {
    struct App {
        input count: u8 = 3;
    }
}

fn main() {}
