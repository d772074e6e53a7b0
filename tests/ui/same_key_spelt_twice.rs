// expect: two bindings have one key: both are injected as `u16`

type Port = u16;

wirewrap::container! {
    struct App {
        const port: Port = 80;
        const count: u16 = 2;
    }
}

fn main() {}
