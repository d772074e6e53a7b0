// expect: an input that is taken apart still has a name

struct Board {
    led: u8,
    baud: u32,
}

wirewrap::container! {
    struct App {
        move input Board { led: u8, baud: u32 };
    }
}

fn main() {}
