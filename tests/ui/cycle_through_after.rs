// expect: clocks -> uart -> clocks

struct Clocks;
struct Uart;

wirewrap::container! {
    struct App {
        clocks: Clocks = || Clocks, after(uart);
        uart: Uart = |_: &Clocks| Uart;
    }
}

fn main() {}
