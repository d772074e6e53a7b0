// expect: `user` is omitted, but no partial has

struct Db;
struct Users;

wirewrap::partial! {
    struct Storage {
        db: Db = || Db;
        users: Users = |_: &Db| Users;
    }
}

wirewrap::container! {
    struct App extends Storage {
        omit user;
    }
}

fn main() {}
