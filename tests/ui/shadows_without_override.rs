// expect: `level` in `Child` shadows the parent's `&u8`

wirewrap::container! {
    struct App {
        level: u8 = || 0;
    }
}

wirewrap::container! {
    struct Child<'a, 'p> {
        parent app: &'p App;
        level: u8 = || 1;
    }
}

fn main() {}
