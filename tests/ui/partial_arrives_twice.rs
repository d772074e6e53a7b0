// expect: the partial `Buffer` arrives twice in `App` with different arguments
wirewrap::partial! {
    struct Buffer<const N: usize> {
        const size: usize = N;
    }
}

wirewrap::partial! {
    struct Radio extends Buffer<64> {}
}

wirewrap::container! {
    struct App extends Buffer<16>, Radio {}
}

fn main() {}
