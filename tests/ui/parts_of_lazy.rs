// expect: `App` has no `Parts`, as it is not an `Eager` container
wirewrap::container! {
    struct App {
        const baud: u32 = 9600;
    }
}

fn baud(parts: wirewrap::Parts<App>) -> u32 {
    parts.baud
}

fn main() {}
