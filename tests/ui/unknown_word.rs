// expect: `transeint` is not a word

wirewrap::container! {
    struct App<'a> {
        transeint count: u8 = || 0;
    }
}

fn main() {
    let app: App<'_> = App::new();
    app.count();
}
