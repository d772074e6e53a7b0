// expect: the partial `Logging` arrives twice in `App`: through `Left` and through `Right`

wirewrap::partial! {
    struct Logging {
        input level: u8;
        logger: u16 = || 0;
    }
}

wirewrap::partial! {
    struct Left extends Logging {}
}

wirewrap::partial! {
    struct Right extends Logging {}
}

wirewrap::container! {
    struct App extends Left, Right {}
}

fn main() {}
