// expect: circular dependency in `App`: users -> logger -> audit -> users

trait Logger {}
struct Users<'a>(&'a dyn Logger);
struct Console<'a>(&'a Audit<'a>);
impl Logger for Console<'_> {}
struct Audit<'a>(&'a Users<'a>);

wirewrap::container! {
    struct App<'a> {
        users: Users<'a> = Users;
        logger: Console<'a> as dyn Logger = Console;
        audit: Audit<'a> = Audit;
    }
}

fn main() {
    App::new().users();
}
