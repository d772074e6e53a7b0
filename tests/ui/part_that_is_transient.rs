// expect: `tx` is a part, which cannot be of this kind

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        (transient tx: Tx, rx: Rx) = || (Tx, Rx);
    }
}

fn main() {}
