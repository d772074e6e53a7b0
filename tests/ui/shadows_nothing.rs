// expect: `level` in `Child` overrides nothing

wirewrap::container! {
    struct App {
        level: u8 = || 0;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App;
        override level: u16 = || 1;
    }
}

fn main() {}
