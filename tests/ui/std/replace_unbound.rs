// expect: missing binding: `Fixture<Started>` does not provide `Arc<u8>`
use std::sync::Arc;

trait Clock: Send + Sync {}

impl Clock for u8 {}

wirewrap::container! {
    struct Fixture: Replaceable {
        arc clock: u8 as dyn Clock = || 1;
        const port: u16 = 80;
    }
}

fn main() {
    let _ = Fixture::new().replace(Arc::new(2_u8));
}
