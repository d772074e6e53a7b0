// expect: `needs ..` is for partials, and for a container that is `Replaceable`
wirewrap::partial! {
    struct Docs {
        needs pages: u32;
    }
}

wirewrap::container! {
    struct App extends Docs {
        needs ..;
    }
}

fn main() {}
