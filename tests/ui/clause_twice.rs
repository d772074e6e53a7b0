// expect: `db` has a word or clause twice

struct Db;

wirewrap::container! {
    struct App {
        db: Db = || Db, dispose(|_| ()), dispose(|_| ());
    }
}

fn main() {}
