// expect: cannot become the `Handle` of
use std::sync::Arc;

wirewrap::partial! {
    struct Core: Sync {
        needs port: u16;
        arc url: String = |port: u16| port.to_string();
    }
}

wirewrap::container! {
    struct Test: Sync extends Core {
        override arc url: String = String::new;
    }
}

fn main() {
    let _: Core::Handle = Arc::new(Test::new()).into();
}
