// expect: expected a header such as

wirewrap::container! {
    struct App: Send {
        count: u8 = || 0;
    }
}

fn main() {
    App::new().count();
}
