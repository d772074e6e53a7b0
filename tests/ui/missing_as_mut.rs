// expect: needs `&mut Buffer`, but the binding is injected as `&Buffer`

struct Buffer;
struct Uart<'a>(&'a mut Buffer);

wirewrap::container! {
    struct App<'a> {
        buffer: Buffer = || Buffer;
        uart: Uart<'a> = Uart;
    }
}

fn main() {}
