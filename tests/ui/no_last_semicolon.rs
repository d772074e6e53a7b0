// expect: `count` does not end with a semicolon

wirewrap::container! {
    struct App {
        transient count: u8 = u8::default
    }
}

fn main() {}
