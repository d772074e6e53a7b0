// expect: needs `&Repo`
// expect: needs `&Clock`

struct Repo;
struct Clock;
struct Users<'a>(&'a Repo, &'a Clock);

wirewrap::container! {
    struct App<'a> {
        const retries: u8 = 3;
        users: Users<'a> = Users;
    }
}

fn main() {}
