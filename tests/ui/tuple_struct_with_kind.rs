// expect: `shared` cannot stand before a pattern

struct Pins(u8, u16);

wirewrap::container! {
    struct App {
        shared Pins(tx: u8, _) = || Pins(1, 2);
    }
}

fn main() {}
