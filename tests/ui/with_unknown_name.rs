// expect: cannot find value `cdn_url`

struct Client(&'static str);

wirewrap::container! {
    struct App {
        named const api_url: &'static str = "";
        client: Client = Client, with(cdn_url);
    }
}

fn main() {}
