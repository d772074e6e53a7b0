// expect: a replacement is injected as a clone, but `Ticket` is not `Clone`
struct Ticket;

wirewrap::container! {
    struct Fixture: Replaceable {
        transient ticket: Ticket = || Ticket;
    }
}

fn main() {
    let _ = Fixture::new().replace(Ticket);
}
