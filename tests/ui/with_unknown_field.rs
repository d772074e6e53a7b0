// expect: no field `rate`

struct Config {
    baud: u32,
}
struct Uart(u32);

wirewrap::container! {
    struct App {
        input config: Config;
        uart: Uart = Uart, with(self.config.rate);
    }
}

fn main() {}
