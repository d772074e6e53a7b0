// expect: `needs` is for partials

wirewrap::container! {
    struct App {
        needs count: u8;
    }
}

fn main() {}
