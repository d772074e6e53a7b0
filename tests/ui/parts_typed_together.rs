// expect: neither a visibility nor a pattern

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        move (tx, rx): (Tx, Rx) = || (Tx, Rx);
    }
}

fn main() {}
