// expect: an `Eager` container builds everything, so it cannot be `Replaceable`
wirewrap::container! {
    struct Fixture: Eager + Replaceable {}
}

fn main() {}
