// expect: expected bindings of the form

struct Uart;

wirewrap::container! {
    struct App {
        serial::uart: Uart = || Uart;
    }
}

fn main() {}
