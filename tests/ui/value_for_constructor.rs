// expect: `Console` is not a constructor

struct Console;
impl Console {
    fn new() -> Self {
        Self
    }
}

wirewrap::container! {
    struct App {
        logger: Console = Console::new();
    }
}

fn main() {}
