// expect: circular dependency in `App`: a -> b -> a

wirewrap::partial! {
    struct Base {
        needs b: u16;
        a: u8 = |_: u16| 0;
    }
}

wirewrap::container! {
    struct App extends Base {
        transient b: u16 = |_: &u8| 0;
    }
}

fn main() {}
