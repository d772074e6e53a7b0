// expect: mismatched types

struct Uart(u32);

wirewrap::container! {
    struct App {
        uart: Uart = Uart, with("9600");
    }
}

fn main() {}
