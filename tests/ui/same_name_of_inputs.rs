// expect: `size` is bound more than once
// expect: two bindings are named `size`

wirewrap::container! {
    struct App {
        input size: u8;
        named input size: u8;
    }
}

fn main() {}
