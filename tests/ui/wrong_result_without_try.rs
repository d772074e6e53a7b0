// expect: but the binding expects `Db`

struct Db;
fn open() -> Result<Db, ()> {
    Ok(Db)
}

wirewrap::container! {
    struct App {
        db: Db = open;
    }
}

fn main() {}
