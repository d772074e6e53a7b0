// expect: no binding is named `clocks`

struct Uart;

wirewrap::container! {
    struct App {
        uart: Uart = || Uart, after(clocks);
    }
}

fn main() {}
