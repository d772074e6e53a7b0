// expect: cannot inherit `&'p u16`

struct Legacy;

wirewrap::container! {
    struct Child<'a, 'p> {
        parent legacy: &'p Legacy;
        inherit level: &'p u16;
    }
}

fn main() {}
