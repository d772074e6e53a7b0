// expect: the words of `count` contradict each other

wirewrap::container! {
    struct App {
        fine: u16 = || 0;
        transient shared count: u8 = || 0;
    }
}

fn main() {}
