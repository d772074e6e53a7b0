// expect: named `new` found for struct `Console`

struct Console;

wirewrap::container! {
    struct App {
        console: Console;
    }
}

fn main() {}
