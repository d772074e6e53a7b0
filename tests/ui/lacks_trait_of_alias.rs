// expect: `Console: Logger`

trait Logger {}
struct Console;

wirewrap::partial! {
    struct Base {
        console: Console = || Console;
        alias logger: dyn Logger = console;
    }
}

wirewrap::container! {
    struct App extends Base {}
}

fn main() {}
