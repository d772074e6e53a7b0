// expect: make the binding `mut` for a `&mut`, `arc` for an `Arc`

struct Db;
struct Users(std::sync::Arc<Db>);

wirewrap::partial! {
    struct Storage {
        db: Db = || Db;
    }
}

wirewrap::container! {
    struct App extends Storage {
        users: Users = Users;
    }
}

fn main() {}
