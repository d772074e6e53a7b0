//! Hosts a pattern, a step and lent storage from two crates away, lazily and as parts.

injector::container! {
    struct Lazy<'a> extends ::top::Network<'a> {}
}

injector::container! {
    struct Whole<'a>: Eager extends ::top::Network<'a> {}
}

fn main() {
    let (mut lazy, mut whole) = (Lazy::new(), Whole::new());
    let (lazy, parts) = (lazy.start(), whole.start());
    println!("{} {:?} {} {:?}", lazy.band(), lazy.frame(), parts.channel, parts.frame);
}
