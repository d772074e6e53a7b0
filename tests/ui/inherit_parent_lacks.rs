// expect: missing binding: `u32` needs `u16`

wirewrap::container! {
    struct App {
        const id: u8 = 1;
    }
}

wirewrap::container! {
    struct Scope<'a, 'p> {
        inherit parent app: &'p App;
        sum: u32 = |id: u8, port: u16| u32::from(id) + u32::from(port);
    }
}

fn main() {}
