// expect: an `arc` or `rc` binding needs a feature

struct Db;

wirewrap::container! {
    struct App {
        arc db: Db = || Db;
    }
}

fn main() {}
