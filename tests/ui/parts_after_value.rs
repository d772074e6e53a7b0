// expect: expected parts

struct Board {
    led: u8,
    baud: u32,
}

wirewrap::container! {
    struct App {
        board: Board { led: 13, baud: 9600 };
    }
}

fn main() {}
