// expect: Sensors

wirewrap::container! {
    struct App extends Sensors {}
}

fn main() {}
