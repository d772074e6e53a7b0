// expect: `loger` is marked `override`, but no partial has a binding of that name

wirewrap::partial! {
    struct Logging {
        logger: u8 = || 0;
    }
}

wirewrap::container! {
    struct App extends Logging {
        override loger: u8 = || 1;
    }
}

fn main() {}
