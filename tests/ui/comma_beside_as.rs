// expect: `port` ends with a comma, not a semicolon

wirewrap::partial! {
    struct Network {
        input host: String as str;
        port: u16 = u16::from, with(80_u8),
        pub input retries: u8;
    }
}

wirewrap::container! {
    struct App extends Network {}
}

fn main() {
    App::new(String::new(), 3).port();
}
