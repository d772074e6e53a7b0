// expect: the binding `users` does not end with a semicolon

wirewrap::container! {
    struct App {
        input name: String as str;
        users: usize = str::len
    }
}

fn main() {}
