// expect: `eager` is not a clause

wirewrap::container! {
    struct App {
        count: u8 = || 0, eager;
    }
}

fn main() {}
