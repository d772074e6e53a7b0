// expect: write `override logger: ...`

wirewrap::partial! {
    struct Logging {
        logger: u8 = || 0;
    }
}

wirewrap::container! {
    struct App extends Logging {
        recorder: u8 = || 1;
    }
}

fn main() {}
