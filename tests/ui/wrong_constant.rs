// expect: mismatched types

wirewrap::container! {
    struct App {
        const port: u8 = "80";
    }
}

fn main() {}
