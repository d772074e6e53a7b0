// expect: the constructor returns `(Tx, Rx, u8)`, but the binding expects `(Tx, Rx)`

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        (tx: Tx, rx: Rx) = || (Tx, Rx, 0u8);
    }
}

fn main() {}
