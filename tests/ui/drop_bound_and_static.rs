// expect: is never dropped, so it cannot be `Drop`

wirewrap::container! {
    struct App: 'static + Drop {
        input id: u8;
    }
}

fn main() {}
