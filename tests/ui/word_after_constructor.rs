// expect: a word goes before the binding's name
// expect: the constructor returns `impl Future<Output = Db>`

struct Db;

async fn connect() -> Db {
    Db
}

wirewrap::container! {
    struct App {
        db: Db = connect, async;
    }
}

fn main() {}
