// expect: named `size`: `Left` and `Right`

wirewrap::partial! {
    struct Left {
        size: u8 = || 0;
    }
}

wirewrap::partial! {
    struct Right {
        size: u16 = || 0;
    }
}

wirewrap::container! {
    struct App extends Left, Right {}
}

fn main() {}
