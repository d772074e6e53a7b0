// expect: not one of its words

wirewrap::container! {
    struct App {
        static count: u8 = || 0;
    }
}

fn main() {}
