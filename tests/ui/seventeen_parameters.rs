// expect: at most 16 parameters

struct Wide(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8);

wirewrap::container! {
    struct App {
        const byte: u8 = 0;
        wide: Wide = Wide;
    }
}

fn main() {}
