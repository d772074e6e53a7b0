// expect: `tx` is a part, and cannot be started alone

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        (eager tx: Tx, rx: Rx) = || (Tx, Rx);
    }
}

fn main() {}
