// expect: `with` takes names of bindings, `_`, expressions and `mut name: Type`

struct Uart(u32, u8);

wirewrap::container! {
    struct App {
        uart: Uart = Uart, with(9600 8);
    }
}

fn main() {}
