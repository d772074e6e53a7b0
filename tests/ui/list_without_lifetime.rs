// expect: `hooks` keeps references into its container

wirewrap::container! {
    struct App {
        list hooks: dyn std::fmt::Debug;
        count: u8 = || 0, into(hooks);
    }
}

fn main() {}
