// expect: write `{ BAUD }`

const BAUD: u32 = 9600;
struct Uart(u32);

wirewrap::container! {
    struct App {
        uart: Uart = Uart, with(BAUD);
    }
}

fn main() {}
