// expect: `Child` has two parents

wirewrap::container! {
    struct Child<'a, 'p> {
        parent left: &'p u8;
        parent right: &'p u16;
    }
}

fn main() {}
