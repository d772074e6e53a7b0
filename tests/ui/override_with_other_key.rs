// expect: this override is injected as `&u16`, but the binding that it replaces as `&u8`

wirewrap::partial! {
    struct Logging {
        logger: u8 = || 0;
    }
}

wirewrap::partial! {
    struct Testing extends Logging {
        override logger: u16 = || 1;
    }
}

wirewrap::container! {
    struct App extends Testing {}
}

fn main() {}
