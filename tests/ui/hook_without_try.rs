// expect: the hook returns `Result<(), Timeout>`

struct Db;
struct Timeout;
fn close(_: &Db) -> Result<(), Timeout> {
    Ok(())
}

wirewrap::container! {
    struct App {
        db: Db = || Db, dispose(close);
    }
}

fn main() {}
