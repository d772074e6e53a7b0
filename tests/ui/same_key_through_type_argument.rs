// expect: two bindings have one key: both are injected as

struct Config;

wirewrap::partial! {
    struct Base<A> {
        input adc: A;
        input config: Config;
    }
}

wirewrap::container! {
    struct App extends Base<Config> {
        const retries: u8 = 3;
    }
}

fn main() {}
