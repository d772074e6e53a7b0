// expect: the hook returns `impl Future<Output = ()>`

struct Db;
async fn close(_: &Db) {}

wirewrap::container! {
    struct App {
        db: Db = || Db, dispose(close);
    }
}

fn main() {}
