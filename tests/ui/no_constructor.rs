// expect: `retries` has no constructor

wirewrap::container! {
    struct App {
        const retries: u8;
    }
}

fn main() {}
