// expect: circular dependency in `App`: a -> b -> a

wirewrap::partial! {
    struct Base {
        a: u8 = |_: &u16| 0;
        b: u16 = || 0;
    }
}

wirewrap::container! {
    struct App extends Base {
        override b: u16 = |_: &u8| 0;
    }
}

fn main() {}
