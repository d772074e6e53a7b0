// expect: circular dependency in `App`: count -> count

wirewrap::container! {
    struct App {
        eager count: u8 = |count: &u8| count + 1, dispose(|_| ());
    }
}

fn main() {
    App::new().start().shutdown();
}
