// expect: `Users` needs `u32`

struct Users(u8, u32);

wirewrap::partial! {
    struct Base {
        const retries: u8 = 3;
    }
}

wirewrap::container! {
    struct App extends Base {
        eager users: Users = Users;
    }
}

fn main() {
    App::new().start().users();
}
