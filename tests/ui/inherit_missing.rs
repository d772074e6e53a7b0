// expect: cannot inherit `&'p u16`

wirewrap::container! {
    struct App {
        level: u8 = || 0;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App;
        inherit level: &'p u16;
    }
}

fn main() {}
