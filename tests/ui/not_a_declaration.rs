// expect: expected one declaration

wirewrap::container! {
    enum App {}
}

fn main() {}
