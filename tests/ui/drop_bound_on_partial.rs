// expect: `Drop`, `Eager` and `Replaceable` are bounds of a container

wirewrap::partial! {
    struct Base: Drop {
        input id: u8;
    }
}

fn main() {}
