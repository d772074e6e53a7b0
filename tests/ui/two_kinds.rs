// expect: the words of `count` contradict each other

wirewrap::container! {
    struct App {
        transient shared count: u8 = || 0;
    }
}

fn main() {}
