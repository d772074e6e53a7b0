use std::cell::OnceCell;
use std::rc::Rc;

use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any};

use crate::support::*;

struct Holder(&'static dyn Logger);

wirewrap::container! {
    struct Forever: 'static {
        logger: Console as dyn Logger = || Console;
        holder: Holder = Holder;
    }
}

wirewrap::container! {
    struct Plain {
        input seed: u32;
        const step: u8 = 2;
        total: u64 = |seed: &u32, step: u8| u64::from(*seed) + u64::from(step);
        transient text: String = |total: &u64| total.to_string();
    }
}

wirewrap::container! {
    struct Counted {
        shared count: Rc<u8> = || 1, then(Rc::new);
    }
}

wirewrap::container! {
    struct Nothing {}
}

assert_eq_size!(Plain, (u32, OnceCell<u64>));
assert_eq_size!(Nothing, ());
assert_impl_all!(Plain: Send, Unpin, std::fmt::Debug);
assert_not_impl_any!(Plain: Sync);
assert_not_impl_any!(Counted: Send);

#[test]
fn a_static_container_gives_static_references() {
    let app: &'static Forever = Box::leak(Box::new(Forever::new()));
    let holder: &'static Holder = app.holder();
    assert_eq!(holder.0.name(), "console");
}

#[test]
fn a_container_without_a_lifetime_is_const_and_moves_after_use() {
    let app = const { Plain::new(40) };
    assert_eq!(*app.total(), 42);
    assert_eq!(std::thread::spawn(move || app.text()).join().unwrap(), "42");
}

#[test]
fn an_empty_container_works() {
    assert_eq!(format!("{:?} {}", Nothing::new(), Nothing::GRAPH), "Nothing Nothing\n");
}
