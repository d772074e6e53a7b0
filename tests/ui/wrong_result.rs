// expect: the constructor returns `u16`, but the binding expects `u8`

fn port() -> u16 {
    80
}

wirewrap::container! {
    struct App {
        port: u8 = port;
    }
}

fn main() {}
