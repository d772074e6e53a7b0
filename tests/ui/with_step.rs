// expect: `migrate` is a step, which has no value to pass

struct Users(());

wirewrap::container! {
    struct App {
        run migrate = || ();
        users: Users = Users, with(migrate);
    }
}

fn main() {}
