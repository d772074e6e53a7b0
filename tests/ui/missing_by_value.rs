// expect: needs `Config`, but the binding is injected as `&Config`

struct Config;
struct Users(Config);

wirewrap::container! {
    struct App {
        input config: Config;
        users: Users = Users;
    }
}

fn main() {}
