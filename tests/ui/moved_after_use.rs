// expect: cannot move out of `app` because it is borrowed

struct Users<'a>(&'a u8);

wirewrap::container! {
    struct App<'a> {
        input id: u8;
        users: Users<'a> = Users;
    }
}

fn main() {
    let app = App::new(1);
    app.users();
    drop(app);
}
