// expect: more than seven words

wirewrap::container! {
    struct App {
        named override eager try async shared move const count: u8 = || 0;
    }
}

fn main() {}
