// expect: `db` is omitted from `App`, but `users` (from `Storage`) still uses it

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
        omit db;
    }
}

fn main() {}
