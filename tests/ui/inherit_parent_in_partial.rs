// expect: `inherit parent` is for containers

wirewrap::container! {
    struct App {
        const id: u8 = 1;
    }
}

wirewrap::partial! {
    struct Scope<'a, 'p> {
        inherit parent app: &'p App;
    }
}

fn main() {}
