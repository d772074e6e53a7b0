// expect: no binding is named `settings`

struct Config {
    baud: u32,
}
struct Uart(u32);

wirewrap::container! {
    struct App {
        input config: Config;
        uart: Uart = Uart, with(self.settings.baud);
    }
}

fn main() {}
