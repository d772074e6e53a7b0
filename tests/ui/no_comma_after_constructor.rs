// expect: a comma is missing before `with` in the binding `port`

wirewrap::container! {
    struct App {
        input host: String as str;
        port: u16 = u16::from with(80_u8);
    }
}

fn main() {
    App::new(String::new()).port();
}
