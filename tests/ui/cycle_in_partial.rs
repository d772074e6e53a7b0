// expect: circular dependency in `Base`: a -> b -> a

wirewrap::partial! {
    struct Base {
        a: u8 = |_: &u16| 0;
        b: u16 = |_: &u8| 0;
    }
}

wirewrap::container! {
    struct App extends Base {}
}

fn main() {}
