// expect: type annotations needed

struct Config;
struct Users;

wirewrap::container! {
    struct App {
        input config: Config;
        users: Users = |_config| Users;
    }
}

fn main() {}
