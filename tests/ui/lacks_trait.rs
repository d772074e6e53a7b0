// expect: `Console: Logger`

trait Logger {}
struct Console;

wirewrap::container! {
    struct App {
        logger: Console as dyn Logger = || Console;
    }
}

fn main() {}
