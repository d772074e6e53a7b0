// expect: unlike the binding that it replaces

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
        override run users = || ();
    }
}

fn main() {}
