// expect: cannot be shared between threads

wirewrap::partial! {
    struct Counting: Sync {
        count: std::cell::Cell<u8> = Default::default;
    }
}

fn main() {}
