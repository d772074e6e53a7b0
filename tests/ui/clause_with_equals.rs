// expect: `dispose` is not a clause, or not in this form

wirewrap::container! {
    struct App {
        count: u8 = u8::default, dispose = drop;
    }
}

fn main() {}
