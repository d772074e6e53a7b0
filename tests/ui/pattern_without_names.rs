// expect: expected parts of the form

struct Tx;

wirewrap::container! {
    struct App {
        (_, _) = || (Tx, Tx);
    }
}

fn main() {}
