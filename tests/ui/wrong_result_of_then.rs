// expect: `then` returns `Box<u8>`, but the binding's type is `u8`

wirewrap::container! {
    struct App {
        port: u8 = || 80_u8, then(Box::new);
    }
}

fn main() {}
