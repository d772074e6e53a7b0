// expect: `logger` is bound both here and in the partial `Logging`

wirewrap::partial! {
    struct Logging {
        logger: u8 = || 0;
    }
}

wirewrap::container! {
    struct App extends Logging {
        logger: u8 = || 1;
    }
}

fn main() {}
