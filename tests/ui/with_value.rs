// expect: `with` takes the names of bindings

struct Client(u8);

wirewrap::container! {
    struct App {
        client: Client = Client, with(3);
    }
}

fn main() {}
