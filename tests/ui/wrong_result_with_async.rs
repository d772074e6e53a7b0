// expect: the constructor returns `Db`

struct Db;

wirewrap::container! {
    struct App {
        async db: Db = || Db;
    }
}

fn main() {}
