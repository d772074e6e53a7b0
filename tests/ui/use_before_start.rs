// expect: no method named `db`

wirewrap::container! {
    struct App {
        eager db: u8 = || 0;
    }
}

fn main() {
    App::new().db();
}
