// expect: `Users` needs `u8`, which

struct Users(u8);

wirewrap::partial! {
    struct Base {
        users: Users = Users;
    }
}

wirewrap::container! {
    struct App extends Base {
        const retries: u8 = 3;
    }
}

fn main() {}
