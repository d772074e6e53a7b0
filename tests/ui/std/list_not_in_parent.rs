// expect: missing binding: cannot inherit `Vec<Arc<u8>>`
use std::sync::Arc;

wirewrap::container! {
    struct App {}
}

wirewrap::container! {
    struct Request {
        parent app: Arc<App>;
        inherit arc list numbers: u8;
    }
}

fn main() {}
