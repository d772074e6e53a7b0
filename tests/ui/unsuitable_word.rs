// expect: `count` has a word or clause that its kind does not take

wirewrap::container! {
    struct App {
        eager transient count: u8 = || 0;
    }
}

fn main() {}
