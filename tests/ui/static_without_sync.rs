// expect: cannot be shared between threads safely
// expect: cannot be shared between threads safely

struct Db;
struct Users;

wirewrap::container! {
    struct App {
        db: Db = || Db;
        users: Users = |_: &Db| Users;
    }
}

fn main() {
    static APP: App = App::new();
    APP.db();
}
