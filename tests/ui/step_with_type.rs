// expect: `migrate` is of a kind that takes no type

wirewrap::container! {
    struct App {
        run migrate: () = || ();
    }
}

fn main() {}
