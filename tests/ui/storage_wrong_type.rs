// expect: mismatched types

struct Port<'a>(&'a mut [u8]);

wirewrap::container! {
    struct App<'a> {
        port: Port<'a> = Port, with(mut buffer: [u32; 4]);
    }
}

fn main() {}
