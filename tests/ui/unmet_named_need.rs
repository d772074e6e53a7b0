// expect: the partial `Base` needs a binding named `retries`

wirewrap::partial! {
    struct Base {
        named needs retries: u8;
    }
}

wirewrap::container! {
    struct App extends Base {
        const tries: u8 = 3;
    }
}

fn main() {}
