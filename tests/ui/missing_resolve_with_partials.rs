// expect: does not provide `&u32`

wirewrap::partial! {
    struct Base {
        input retries: u8;
    }
}

wirewrap::container! {
    struct App extends Base {}
}

fn main() {
    App::new(1).resolve::<&u32>();
}
