// expect: a comma is missing before `after` in the binding `greet`

fn say(_: &str) {}

wirewrap::container! {
    struct App {
        count: u8 = u8::default;
        run greet = say, with("hello") after(count);
    }
}

fn main() {}
