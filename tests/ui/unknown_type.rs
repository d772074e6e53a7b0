// expect: cannot find type `Usres`

struct Users;

wirewrap::container! {
    struct App {
        users: Usres = || Users;
    }
}

fn main() {}
