// expect: no method named `into_started`

struct Db;

wirewrap::container! {
    struct App<'a> {
        eager db: Db = || Db;
    }
}

fn main() {
    App::new().into_started();
}
