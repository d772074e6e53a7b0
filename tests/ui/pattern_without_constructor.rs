// expect: the binding `tx` has no constructor

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        (tx: Tx, rx: Rx);
    }
}

fn main() {}
