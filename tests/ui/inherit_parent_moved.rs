// expect: missing binding: `u32` needs `u8`

wirewrap::container! {
    struct App {
        move input id: u8;
    }
}

wirewrap::container! {
    struct Scope<'a, 'p> {
        inherit parent app: &'p App;
        wide: u32 = |id: u8| u32::from(id);
    }
}

fn main() {}
