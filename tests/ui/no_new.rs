// expect: no function or associated item named `new`

struct Console;

wirewrap::container! {
    struct App {
        console: Console;
    }
}

fn main() {}
