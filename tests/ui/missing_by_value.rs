// expect: needs `Config`

struct Config;
struct Users(Config);

wirewrap::container! {
    struct App {
        input config: Config;
        users: Users = Users;
    }
}

fn main() {}
