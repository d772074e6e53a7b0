// expect: the constructor returns `Db`

struct Db;

wirewrap::container! {
    struct App -> () {
        try db: Db = || Db;
    }
}

fn main() {}
