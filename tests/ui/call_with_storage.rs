// expect: expected expression, found keyword `mut`

struct Port<'a>(&'a mut [u8]);
struct Modem<'a>(Port<'a>);

wirewrap::container! {
    struct App<'a> {
        modem: Modem<'a> = Modem, with(Port(mut buffer: [u8; 4]));
    }
}

fn main() {}
