// expect: but the binding expects `Db`

struct Db;
async fn open() -> Db {
    Db
}

wirewrap::container! {
    struct App {
        db: Db = open;
    }
}

fn main() {}
