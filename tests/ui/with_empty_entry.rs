// expect: `with` takes names of bindings, `_`, expressions and `mut name: Type`

wirewrap::container! {
    struct App {
        sum: u8 = |a: u8, b: u8| a + b, with(, 8);
    }
}

fn main() {}
