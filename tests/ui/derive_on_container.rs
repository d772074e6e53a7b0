// expect: a container cannot derive

wirewrap::container! {
    #[derive(Debug, Clone)]
    struct App {
        count: u8 = || 0;
    }
}

fn main() {}
