// expect: no list is named `hook`

wirewrap::container! {
    struct App<'a> {
        list hooks: dyn std::fmt::Debug;
        count: u8 = || 0, into(hook);
    }
}

fn main() {}
