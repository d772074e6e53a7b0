// expect: needs `&Console`

trait Logger {}
struct Console;
impl Logger for Console {}
struct Users<'a>(&'a Console);

wirewrap::container! {
    struct App<'a> {
        logger: Console as dyn Logger = || Console;
        users: Users<'a> = Users;
    }
}

fn main() {}
