// expect: the header names no error type

struct Db;
struct Timeout;
fn close(_: &Db) -> Result<(), Timeout> {
    Ok(())
}

wirewrap::container! {
    struct App {
        db: Db = || Db, dispose(try close);
    }
}

fn main() {}
