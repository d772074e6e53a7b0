// expect: type annotations needed
// expect: two bindings have one key: both are injected as `u8`

struct Client(u8);

wirewrap::partial! {
    struct Defaults {
        const retries: u8 = 3;
    }
}

wirewrap::partial! {
    struct Network<Bus> extends Defaults {
        input bus: Bus;
        const attempts: u8 = 5;
        client: Client = Client;
    }
}

fn main() {}
