// expect: the pattern with `tx` in `App` has a visibility

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        pub eager (tx: Tx, rx: Rx) = || (Tx, Rx);
    }
}

fn main() {}
