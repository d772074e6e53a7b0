// expect: cannot find value `baud`

struct Uart(u32);

wirewrap::container! {
    struct App {
        const baud: u32 = 9600;
        uart: Uart = Uart, with(baud * 2);
    }
}

fn main() {}
