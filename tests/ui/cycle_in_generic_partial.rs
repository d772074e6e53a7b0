// expect: circular dependency in `Base`: a -> b -> a

wirewrap::partial! {
    struct Base<T> {
        a: Option<T> = |_: &u16| None;
        b: u16 = |_: &Option<T>| 0;
    }
}

wirewrap::container! {
    struct App extends Base<u8> {}
}

fn main() {}
