// expect: missing binding: `Users<'_>` needs `&Repo`, which `App<'a>` does not provide

struct Repo;
struct Users<'a>(&'a Repo);
impl<'a> Users<'a> {
    fn new(repo: &'a Repo) -> Self {
        Self(repo)
    }
}

wirewrap::container! {
    struct App<'a> {
        users: Users<'a> = Users::new;
    }
}

fn main() {
    App::new().users();
}
