// expect: does not provide `&u32`

wirewrap::container! {
    struct App {
        input retries: u8;
    }
}

fn main() {
    App::new(1).resolve::<&u32>();
}
