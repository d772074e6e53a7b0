// expect: struct `Board` does not have a field named `lde`

struct Board {
    led: u8,
}

wirewrap::container! {
    struct App {
        Board { lde: u8, .. } = || Board { led: 13 };
    }
}

fn main() {}
