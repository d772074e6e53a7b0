// expect: `count` ends with a comma, not a semicolon

wirewrap::container! {
    struct App {
        count: u8 = u8::default,
        total: u16 = u16::default,
    }
}

fn main() {}
