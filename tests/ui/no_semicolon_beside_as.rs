// expect: ends with a semicolon

trait Logger {}

struct Console;

impl Logger for Console {}

wirewrap::container! {
    struct App {
        retries: u8 = || 3
        logger: Console as dyn Logger = || Console;
    }
}

fn main() {
    App::new().logger();
}
