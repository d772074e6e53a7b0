// expect: a `Sync` container needs a feature

wirewrap::container! {
    struct App: Sync {
        count: u8 = || 0;
    }
}

static APP: App = App::new();

fn main() {}
