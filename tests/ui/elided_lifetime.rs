// expect: missing lifetime specifier
// expect: implicit elided lifetime not allowed here
// expect: missing lifetime specifier

struct Config;
struct Users<'a>(&'a Config);

wirewrap::container! {
    struct App<'a> {
        input config: Config;
        users: Users = Users;
    }
}

fn main() {}
