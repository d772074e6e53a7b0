// expect: not both

wirewrap::container! {
    struct App<'a>: 'static {}
}

fn main() {}
