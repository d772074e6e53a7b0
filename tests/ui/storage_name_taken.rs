// expect: two bindings are named `buffer`

struct Port<'a>(&'a mut [u8]);

wirewrap::container! {
    struct App<'a> {
        port: Port<'a> = Port, with(mut buffer: [u8; 4]);
        named spare: Port<'a> = Port, with(mut buffer: [u8; 4]);
    }
}

fn main() {}
