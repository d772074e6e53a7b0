// expect: expected parameters such as

wirewrap::partial! {
    struct Base<T = u8> {
        input id: T;
    }
}

fn main() {}
