// expect: the constructor returns `usize`, but the binding expects `()`

fn migrate() -> usize {
    3
}

wirewrap::container! {
    struct App {
        run migrate = migrate;
    }
}

fn main() {}
