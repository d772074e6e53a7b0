// expect: shadows the parent's

use std::sync::Arc;

wirewrap::container! {
    struct App {
        input name: String;
    }
}

wirewrap::container! {
    struct Request<'a> {
        parent app: Arc<App>;
        input name: String;
    }
}

fn main() {}
