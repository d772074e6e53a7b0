// expect: `console` and `file` are both injected as `&dyn Logger`

trait Logger {}
impl Logger for u8 {}
impl Logger for u16 {}
struct Users<'a>(&'a dyn Logger);

wirewrap::container! {
    struct App<'a> {
        console: u8 as dyn Logger = || 0;
        file: u16 as dyn Logger = || 0;
        users: Users<'a> = Users;
    }
}

fn main() {
    let _: &dyn Logger = App::new().resolve();
}
