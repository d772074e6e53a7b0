// expect: `width` and `height` are both injected as `u16`

wirewrap::partial! {
    struct Base {
        named const seed: u8 = 1;
        noise: i8 = |_: u8| 1, with(seed);
    }
}

wirewrap::container! {
    struct App extends Base {
        const width: u16 = 1;
        const height: u16 = 2;
    }
}

fn main() {}
