// expect: the binding `users` has no constructor

wirewrap::container! {
    struct App {
        users: usize = ;
        input name: String as str;
    }
}

fn main() {}
