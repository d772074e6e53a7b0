// expect: mismatched

struct Board {
    led: u8,
    baud: u32,
}

wirewrap::container! {
    struct App {
        input board: Board { led: u16, baud: u32 };
    }
}

fn main() {}
