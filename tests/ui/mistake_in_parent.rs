// expect: `width` and `height` are both injected as `u8`

wirewrap::container! {
    struct App {
        const width: u8 = 1;
        const height: u8 = 2;
        const depth: u16 = 3;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App;
        inherit depth: u16;
    }
}

fn main() {}
