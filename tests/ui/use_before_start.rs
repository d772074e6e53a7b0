// expect: has to be started before it is used

wirewrap::container! {
    struct App {
        eager db: u8 = || 0;
    }
}

fn main() {
    App::new().db();
}
