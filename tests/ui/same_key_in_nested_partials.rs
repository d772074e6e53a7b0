// expect: `width` (from `Width`) and `height` (from `Height`) are both injected as `u8`

wirewrap::partial! {
    struct Width {
        const width: u8 = 80;
    }
}

wirewrap::partial! {
    struct Height {
        const height: u8 = 24;
    }
}

wirewrap::partial! {
    struct Screen extends Width {}
}

wirewrap::container! {
    struct App extends Screen, Height {}
}

fn main() {}
