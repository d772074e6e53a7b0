// expect: this kind of binding, `transient`, does not take `eager`

wirewrap::container! {
    struct App {
        eager transient count: u8 = || 0;
    }
}

fn main() {}
