// expect: expected struct, variant or union type, found `u8`

wirewrap::container! {
    struct App {
        input board: u8 { led: u8 };
    }
}

fn main() {}
