// expect: names `urat`, but no binding has that name

wirewrap::container! {
    struct App {
        uart: u8 = || 0;
        alias debug: dyn std::fmt::Debug = urat;
    }
}

fn main() {}
