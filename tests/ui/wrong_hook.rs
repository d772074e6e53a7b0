// expect: mismatched types

fn close(_: &u16) {}

wirewrap::container! {
    struct App {
        port: u8 = || 0, dispose(close);
    }
}

fn main() {}
