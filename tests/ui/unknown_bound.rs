// expect: the bounds are `Sync`

wirewrap::container! {
    struct App: Send {
        input id: u8;
    }
}

fn main() {}
