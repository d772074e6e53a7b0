// expect: the `?` operator can only be used

struct Uart(u32);

wirewrap::container! {
    struct App {
        uart: Uart = Uart, with("9600".parse()?);
    }
}

fn main() {}
