//! The harness on the host. Callgrind starts a new count at each call of `mark`.

mod services;
mod wiring;

use std::hint::black_box;
use std::ops::Deref;

fn main() {
    mark();
    println!("{}", wiring::run());
}

/// Resolves the root of a new container, which ends the cold count, and then once more.
#[inline(always)]
fn observe<'a, C, R: Deref>(container: &'a C, resolve: impl Fn(&'a C) -> R) -> R {
    let root: R = black_box(resolve(container));
    mark();
    assert!(std::ptr::addr_eq(&*root, &*warm(black_box(container), &resolve)));
    root
}

/// Makes a count of nothing, which is the cost of counting, and one of a call that resolves.
#[inline(never)]
fn warm<'a, C, R: Deref>(container: &'a C, resolve: &impl Fn(&'a C) -> R) -> R {
    mark();
    mark();
    let root: R = call(container, resolve);
    mark();
    root
}

#[inline(never)]
fn call<'a, C, R: Deref>(container: &'a C, resolve: &impl Fn(&'a C) -> R) -> R {
    black_box(resolve(container))
}

#[inline(never)]
#[unsafe(no_mangle)]
extern "C" fn mark() {
    black_box("mark");
}
