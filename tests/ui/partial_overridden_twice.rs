// expect: `pool` arrives twice in `App`, and both `Small` and `Large` replace it
wirewrap::partial! {
    struct Base {
        const pool: u8 = 4;
    }
}

wirewrap::partial! {
    struct Small extends Base {
        override const pool: u8 = 1;
    }
}

wirewrap::partial! {
    struct Large extends Base {
        override const pool: u8 = 9;
    }
}

wirewrap::container! {
    struct App extends Small, Large {}
}

fn main() {}
