// expect: does not provide `Arc<u16>`, which the partial's `Handle` offers
use std::sync::Arc;

wirewrap::partial! {
    struct Core: Sync {
        arc first: u8 = || 1;
        arc second: u16 = || 2;
    }
}

wirewrap::container! {
    struct Test: Sync extends Core {
        omit second;
    }
}

fn main() {
    let _: Core::Handle = Arc::new(Test::new()).into();
}
