// expect: `Handler<'_>` needs `&Db`, which `Child<'a, 'p>` does not provide

struct Db;
struct Handler<'a>(&'a Db);

wirewrap::container! {
    struct App {
        db: Db = || Db;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App;
        handler: Handler<'a> = Handler;
    }
}

fn main() {}
