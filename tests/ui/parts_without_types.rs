// expect: expected parts of the form

struct Tx;
struct Rx;

wirewrap::container! {
    struct App {
        (tx, rx) = || (Tx, Rx);
    }
}

fn main() {}
