// expect: needs `u8`, but the binding that is named for it is injected as `u16`

wirewrap::partial! {
    struct Base {
        named needs retries: u8;
    }
}

wirewrap::container! {
    struct App extends Base {
        const retries: u16 = 3;
    }
}

fn main() {}
