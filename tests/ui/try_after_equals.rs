// expect: expected expression, found reserved keyword `try`

// rustc's own error. A pattern cannot offer both `try` and an expression after `=`, and a malformed expression is fatal.
wirewrap::container! {
    struct App -> std::num::ParseIntError {
        shared input text: &'static str;
        port: u16 = try str::parse;
    }
}

fn main() {}
