// expect: but `inherit parent` inherits every key

wirewrap::container! {
    struct App {
        const id: u8 = 1;
    }
}

wirewrap::container! {
    struct Scope<'a, 'p> {
        inherit parent app: &'p App;
        override const id: u8 = 2;
    }
}

fn main() {}
