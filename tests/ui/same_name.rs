// expect: two bindings are named `size`

wirewrap::container! {
    struct App {
        size: u8 = || 0;
        size: u16 = || 0;
        transient total: u32 = |_: &u8, _: &u16| 0;
    }
}

fn main() {
    App::new().size();
}
