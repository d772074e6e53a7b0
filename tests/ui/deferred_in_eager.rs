// expect: `later` is `deferred`, but an `Eager` container

wirewrap::container! {
    struct App<'a>: Eager {
        const retries: u8 = 3;
        deferred later: u8;
    }
}

fn main() {}
