// expect: `&Users` is omitted, and cannot be resolved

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
        omit users;
    }
}

fn main() {
    App::new().resolve::<&Users>();
}
