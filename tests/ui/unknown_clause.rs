// expect: `drop` is not a clause

wirewrap::container! {
    struct App {
        count: u8 = || 0, drop(close);
    }
}

fn main() {}
