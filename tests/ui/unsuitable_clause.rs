// expect: this kind of binding, `transient`, does not take `dispose`

wirewrap::container! {
    struct App {
        transient count: u8 = || 0, dispose(|_| ());
    }
}

fn main() {}
