// expect: no method named `replace`
wirewrap::container! {
    struct Fixture: Replaceable {
        const port: u16 = 80;
    }
}

fn main() {
    let _ = Fixture::new().into_started().replace(443_u16);
}
