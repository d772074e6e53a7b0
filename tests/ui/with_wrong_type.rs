// expect: mismatched types

struct Client(u8);

wirewrap::container! {
    struct App {
        named const url: &'static str = "";
        client: Client = Client, with(url);
    }
}

fn main() {}
