// expect: adds to a list that its parent only passes on
use std::sync::Arc;

wirewrap::container! {
    struct App {
        arc list numbers: u8;
    }
}

wirewrap::container! {
    struct Request {
        inherit parent app: Arc<App>;
    }
}

wirewrap::container! {
    struct Step {
        inherit parent request: Arc<Request>;
        inherit arc list numbers: u8;
    }
}

fn main() {}
