// expect: `width` (from `Left`) and `height` (from `Right`)

wirewrap::partial! {
    struct Left {
        width: u8 = || 0;
    }
}

wirewrap::partial! {
    struct Right {
        height: u8 = || 0;
    }
}

wirewrap::container! {
    struct App extends Left, Right {
        transient area: u16 = |_: &u8| 0;
    }
}

fn main() {}
