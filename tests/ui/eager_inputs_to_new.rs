// expect: this function takes 0 arguments

wirewrap::container! {
    struct App: Eager {
        input id: u8;
    }
}

fn main() {
    App::new(1);
}
