// expect: whose header has no lifetime

wirewrap::container! {
    struct App {
        length: usize = |bytes: &mut [u8]| bytes.len(), with(mut buffer: [u8; 4]);
    }
}

fn main() {}
