// expect: `App` cannot be `Drop`, because `users` borrows from it

struct Config;
struct Users<'a>(&'a Config);

wirewrap::container! {
    struct App<'a>: Drop {
        input config: Config;
        users: Users<'a> = Users;
    }
}

fn main() {}
