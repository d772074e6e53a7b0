// expect: hooks -> audit -> hooks

trait Hook {}
struct Audit<'a>(&'a [&'a dyn Hook]);
impl Hook for Audit<'_> {}

wirewrap::container! {
    struct App<'a> {
        list hooks: dyn Hook;
        audit: Audit<'a> = Audit, into(hooks);
    }
}

fn main() {}
