// expect: expected parts of the form

struct Board {
    led: u8,
    pin: u8,
}

wirewrap::container! {
    struct App {
        Board { led: u8, _ } = || Board { led: 1, pin: 2 };
    }
}

fn main() {}
