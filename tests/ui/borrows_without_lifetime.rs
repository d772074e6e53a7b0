// expect: `users` borrows, but `App` has no lifetime

struct Users<'a>(&'a u8);

wirewrap::container! {
    struct App {
        input id: u8;
        users: Users<'this> = Users;
    }
}

fn main() {}
