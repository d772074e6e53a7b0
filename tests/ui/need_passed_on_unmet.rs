// expect: missing binding: `Office::Office` needs `u32`
wirewrap::partial! {
    struct Docs {
        needs pages: u32;
        viewer: u8 = |_: u32| 1;
    }
}

wirewrap::partial! {
    struct Office extends Docs {
        needs ..;
    }
}

wirewrap::container! {
    struct App extends Office {}
}

fn main() {}
