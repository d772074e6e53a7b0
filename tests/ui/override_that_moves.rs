// expect: is `move`, unlike the binding that it replaces

wirewrap::partial! {
    struct Board {
        transient pin: u8 = || 0;
    }
}

wirewrap::container! {
    struct App extends Board {
        override move input pin: u8;
    }
}

fn main() {}
