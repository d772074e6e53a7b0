// expect: `level` is inherited, but there is no parent

wirewrap::container! {
    struct Child<'a> {
        inherit level: &'a u16;
    }
}

fn main() {}
