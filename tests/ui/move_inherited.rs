// expect: a `move` binding cannot be inherited

struct Pin;

wirewrap::container! {
    struct App {
        move input pin: Pin;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App;
        inherit pin: Pin;
    }
}

fn main() {}
