// expect: the binding `db` has no type

struct Db;

wirewrap::container! {
    struct App {
        db = || Db;
    }
}

fn main() {}
