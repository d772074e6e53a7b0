// expect: `app` does not live long enough

struct Db;
struct Transaction<'a>(&'a Db);
impl Drop for Transaction<'_> {
    fn drop(&mut self) {}
}

wirewrap::container! {
    struct App<'a> {
        db: Db = || Db;
        tx: Transaction<'a> = Transaction;
    }
}

fn main() {
    let app = App::new();
    app.tx();
}
