// expect: needs `&Query`

struct Query;
struct Users<'a>(&'a Query);

wirewrap::container! {
    struct App<'a> {
        transient query: Query = || Query;
        users: Users<'a> = Users;
    }
}

fn main() {}
