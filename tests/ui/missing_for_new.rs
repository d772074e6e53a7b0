// expect: missing binding: `Users` needs `&Config`

struct Config;
struct Users;
impl Users {
    fn new(_: &Config) -> Self {
        Self
    }
}

wirewrap::container! {
    struct App {
        users: Users;
    }
}

fn main() {}
