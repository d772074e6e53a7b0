// expect: `buffer` keeps references into its container

wirewrap::container! {
    struct App {
        mut buffer: [u8; 64] = || [0; 64];
    }
}

fn main() {}
