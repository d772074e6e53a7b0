// expect: `db` is marked `try`, but the header names no error type

wirewrap::partial! {
    struct Storage -> std::num::ParseIntError {
        try db: u8 = || "1".parse::<u8>();
    }
}

wirewrap::container! {
    struct App extends Storage {}
}

fn main() {}
