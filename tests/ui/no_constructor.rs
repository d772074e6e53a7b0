// expect: `count` has no constructor

wirewrap::container! {
    struct App {
        count: u8;
    }
}

fn main() {}
