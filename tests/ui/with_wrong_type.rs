// expect: `Client` needs `u8`, but the binding that is named for it is injected as `&str`

struct Client(u8);

wirewrap::container! {
    struct App {
        named const url: &'static str = "";
        client: Client = Client, with(url);
    }
}

fn main() {}
