// expect: the clause `with` is cut off from its binding

wirewrap::container! {
    struct App {
        port: u16 = u16::from;
        with(80_u8);
    }
}

fn main() {}
