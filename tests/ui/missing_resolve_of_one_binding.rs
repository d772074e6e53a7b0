// expect: missing binding: this container does not provide `u16`

wirewrap::container! {
    struct App {
        const retries: u8 = 3;
    }
}

fn main() {
    App::new().resolve::<u16>();
}
