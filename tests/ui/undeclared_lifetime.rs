// expect: undeclared lifetime name `'a`
// expect: undeclared lifetime name `'a`
// expect: undeclared lifetime name `'a`
// expect: undeclared lifetime name `'a`
// expect: undeclared lifetime name `'a`
// expect: undeclared lifetime name `'a`

struct Users<'a>(&'a u8);

wirewrap::container! {
    struct App {
        input id: u8;
        users: Users<'a> = Users;
    }
}

fn main() {
    App::new(1).users();
}
