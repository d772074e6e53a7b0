// expect: `db` is marked `try`, but the header names no error type

wirewrap::container! {
    struct App {
        try db: u8 = || "1".parse::<u8>();
    }
}

fn main() {}
