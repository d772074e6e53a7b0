// expect: neither a visibility nor a pattern

struct Uart;

wirewrap::container! {
    struct App {
        eager(first) uart: Uart = || Uart;
    }
}

fn main() {}
