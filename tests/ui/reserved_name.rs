// expect: `resolve` cannot name a binding

wirewrap::container! {
    struct App {
        resolve: u8 = || 0;
    }
}

fn main() {}
