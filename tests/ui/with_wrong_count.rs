// expect: wrong number of arguments

struct Client(&'static str, u8);

wirewrap::container! {
    struct App {
        named const url: &'static str = "";
        const retries: u8 = 1;
        client: Client = Client, with(url);
    }
}

fn main() {}
