// expect: more than eight words

wirewrap::container! {
    struct App {
        named override eager try async shared move mut const count: u8 = || 0;
    }
}

fn main() {}
