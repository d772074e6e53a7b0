// expect: semicolon

struct Board {
    led: u8,
    baud: u32,
}

wirewrap::container! {
    struct App {
        input board: Board { led: u8, .. }
        const x: char = 'a';
    }
}

fn main() {}
