// expect: missing binding: `migrate` needs `&Db`

struct Db;

wirewrap::container! {
    struct App {
        run migrate = |_: &Db| ();
    }
}

fn main() {}
