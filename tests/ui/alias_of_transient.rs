// expect: whose kind is `transient`

wirewrap::container! {
    struct App {
        transient uart: u8 = || 0;
        alias debug: dyn std::fmt::Debug = uart;
    }
}

fn main() {}
