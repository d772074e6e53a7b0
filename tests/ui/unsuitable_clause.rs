// expect: `count` has a word or clause that its kind does not take

wirewrap::container! {
    struct App {
        transient count: u8 = || 0, dispose(|_| ());
    }
}

fn main() {}
