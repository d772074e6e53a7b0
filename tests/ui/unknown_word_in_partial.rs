// expect: `transeint` is not a word

wirewrap::partial! {
    struct Base<'a> {
        transeint count: u8 = || 0;
    }
}

wirewrap::container! {
    struct App<'a> extends Base<'a> {}
}

fn main() {
    App::new().count();
}
