// expect: missing binding: `Box<Users>` needs `&Db`

struct Db;
struct Users;

wirewrap::container! {
    struct App {
        users: Box<Users> = |_: &Db| Users, then(Box::new);
    }
}

fn main() {}
