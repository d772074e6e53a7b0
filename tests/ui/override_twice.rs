// expect: two bindings are named `logger`

wirewrap::partial! {
    struct Logging {
        logger: u8 = || 0;
    }
}

wirewrap::container! {
    struct App extends Logging {
        override logger: u8 = || 1;
        override logger: u8 = || 2;
    }
}

fn main() {}
