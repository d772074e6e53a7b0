// expect: `mut name: Type`

struct Port<'a>(&'a mut [u8]);

wirewrap::container! {
    struct App<'a> {
        port: Port<'a> = Port, with(mut buffer: [u8; 4] = [1; 4]);
    }
}

fn main() {}
