// expect: is lent from an `arc` or `rc` binding, and cannot be replaced alone
wirewrap::container! {
    struct Fixture: Replaceable {
        arc port: u16 = || 80;
    }
}

fn main() {
    let _ = Fixture::new().replace::<&u16>(&443);
}
