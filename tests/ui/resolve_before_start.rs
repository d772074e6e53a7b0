// expect: has to be started before it is used

struct Db;

wirewrap::container! {
    struct App {
        eager db: Db = || Db;
    }
}

fn main() {
    App::new().resolve::<&Db>();
}
