//! `start` does not recurse: its constructors see the same stack in a long chain of dependencies as in a short one.

use std::cell::Cell;
use std::hint::black_box;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

const SHORT: usize = 4;
const LONG: usize = 50;

/// Room for the optimiser's choices, but less than four bytes for each further link.
const SLACK: usize = 160;

thread_local! {
    /// The stack address at which the measurement began, and the furthest that a constructor has been from it.
    static STACK: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

#[inline(never)]
fn stack_address() -> usize {
    let local = 0_u8;
    black_box(&raw const local).addr()
}

/// The bytes of stack in use at the deepest constructor that `build` runs. `build` returns the length of the chain.
#[inline(never)]
fn stack_used(links: usize, build: &dyn Fn() -> usize) -> usize {
    STACK.set((stack_address(), 0));
    assert_eq!(black_box(build)(), links);
    STACK.get().1
}

/// Holds the length of the chain up to itself.
struct Link<const N: usize>(usize);

fn link<const N: usize, const BELOW: usize>(below: &Link<BELOW>) -> Link<N> {
    let (base, furthest) = STACK.get();
    STACK.set((base, furthest.max(base.abs_diff(stack_address()))));
    Link(below.0 + 1)
}

fn try_link<const N: usize, const BELOW: usize>(below: &Link<BELOW>) -> Result<Link<N>, &'static str> {
    black_box(Ok(())).map(|()| link(below))
}

async fn async_link<const N: usize, const BELOW: usize>(below: &Link<BELOW>) -> Link<N> {
    link(below)
}

fn ready<F: Future>(future: F) -> F::Output {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("no constructor here waits"),
    }
}

/// Declares `App`, in which `top` depends on the first number's link, each link on the next, and the last on the `ground`.
/// Dependents come first, so listed order alone would recurse all the way down.
macro_rules! chain {
    ([$($head:tt)*] $top:tt $each:tt $first:tt $($n:tt)*) => {
        chain!(@pairs [$($head)*] $top $each $first [$first $($n)*] [$($n)* 0]);
    };
    (@pairs $head:tt $top:tt $each:tt $first:tt [$($n:tt)*] [$($below:tt)*]) => {
        chain!(@declare $head $top $first $($each $n $below)*);
    };
    (@declare [$($head:tt)*] [$($top_word:ident)* = $top:ident] $first:tt $([$($word:ident)* = $make:ident] $n:tt $below:tt)*) => {
        paste::paste! {
            wirewrap::container! {
                struct App $($head)* {
                    $($top_word)* top: Link<{ usize::MAX }> = $top::<{ usize::MAX }, $first>;
                    $($($word)* [<link $n>]: Link<$n> = $make::<$n, $below>;)*
                    const ground: &'static Link<0> = &Link(0);
                }
            }
        }
    };
}

/// The stack used by a chain of `SHORT` links and by one of `LONG`. The container is made before the measurement, as its own
/// size does grow.
macro_rules! measure {
    ($head:tt $top:tt $each:tt |$app:ident| $build:expr) => {{
        let short = {
            chain!($head $top $each 3 2 1);
            let $app = App::new();
            stack_used(SHORT, &|| $build.top().0)
        };
        let long = {
            chain!($head $top $each
                49 48 47 46 45 44 43 42 41 40 39 38 37 36 35 34 33 32 31 30 29 28 27 26
                25 24 23 22 21 20 19 18 17 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1
            );
            let $app = App::new();
            stack_used(LONG, &|| $build.top().0)
        };
        println!("{short} bytes for {SHORT} links, {long} for {LONG}");
        (short, long)
    }};
}

#[track_caller]
fn assert_level((short, long): (usize, usize)) {
    assert!(short > 0 && long <= short + SLACK, "the stack grew from {short} to {long} bytes");
}

#[test]
fn the_measurement_sees_the_recursion_of_a_lazy_resolve() {
    let (short, long) = measure!([] [= link] [= link] |app| app);
    assert!(long > short + SLACK);
}

#[test]
fn an_eager_binding_on_top_of_lazy_ones() {
    assert_level(measure!([] [eager = link] [= link] |app| app.start()));
}

#[test]
fn a_chain_of_try_bindings() {
    assert_level(measure!([-> &'static str] [try = try_link] [try = try_link] |app| app.start().unwrap()));
}

#[test]
fn an_async_binding_on_top_of_lazy_ones() {
    assert_level(measure!([] [async = async_link] [= link] |app| ready(app.start())));
}

/// Unoptimised, the one frame of an async `start` has temporaries for each `async` binding, wherever that is in the graph. So
/// this chain is compared with as many bindings that depend on the ground alone.
#[test]
fn a_chain_of_async_try_bindings() {
    async fn flat<const N: usize, const BELOW: usize>(_ground: &Link<0>) -> Result<Link<N>, &'static str> {
        try_link(&Link::<BELOW>(BELOW))
    }
    async fn deep<const N: usize, const BELOW: usize>(below: &Link<BELOW>) -> Result<Link<N>, &'static str> {
        try_link(below)
    }
    let (_, flat) = measure!([-> &'static str] [async try = flat] [async try = flat] |app| ready(app.start()).unwrap());
    let (_, deep) = measure!([-> &'static str] [async try = deep] [async try = deep] |app| ready(app.start()).unwrap());
    assert_level((flat, deep));
}
