// expect: Base` needs `u8`, which `App` does not provide

wirewrap::partial! {
    struct Base {
        needs retries: u8;
    }
}

wirewrap::container! {
    struct App extends Base {}
}

fn main() {}
