// expect: type annotations needed
// expect: type annotations needed

trait Logger {}
struct Console;
impl Logger for Console {}
struct Users;
fn users(_: &impl Logger) -> Users {
    Users
}

wirewrap::container! {
    struct App {
        console: Console = || Console;
        users: Users = users;
    }
}

fn main() {}
