//! A partial that arrives twice, and private names that two partials have.

use wirewrap::{container, partial};

use crate::support::{events, lines, note, noted};

struct Pool(u8);

partial! {
    struct Base<'a> {
        shared input size: u8;
        eager pool: Pool = |size| noted("pool", Pool(size)), dispose(|_| note("close"));
        list tags: char;
        named const tag: char = 'b', into(tags);
        run migrate = || note("migrate");
    }
}

partial! { struct Left<'a> extends Base<'a> { left: (u8,) = |pool: &Pool| (pool.0,); named const l: char = 'l', into(tags); } }
partial! { struct Right<'a> extends Base<'a> { right: [u8; 1] = |pool: &Pool| [pool.0]; named const r: char = 'r', into(tags); } }
partial! { struct Mocked<'a> extends Base<'a> { override pool: Pool = || Pool(9); } }

#[test]
fn a_partial_that_arrives_twice_is_there_once() {
    container! { struct App<'a> extends Left<'a>, Right<'a>, Base<'a> {} }
    let app = App::new(4);
    let app = app.start();
    assert_eq!((app.left().0, app.right()[0], app.resolve::<&Pool>().0), (4, 4, 4));
    assert_eq!(app.tags(), [&'b', &'l', &'r']);
    app.shutdown();
    assert_eq!(events(), ["pool", "migrate", "close"]);
    assert_eq!(lines(App::GRAPH).iter().filter(|line| line.starts_with("pool")).count(), 1);
    assert_eq!(format!("{app:?}"), "App { pool: built, left: built, right: built }");
}

#[test]
fn also_within_a_partial_and_in_an_eager_host() {
    partial! { struct Both<'a> extends Left<'a>, Right<'a> {} }
    container! { struct App<'a>: Eager extends Right<'a>, Both<'a> { omit migrate; } }
    let mut app = App::new();
    let parts = app.start(2);
    assert_eq!((parts.left.0, parts.right[0], parts.pool.0, parts.tags.len()), (2, 2, 2, 3));
    assert_eq!(events(), ["pool"]);
}

#[test]
fn an_override_reaches_every_arrival() {
    container! { struct First<'a> extends Mocked<'a>, Left<'a> {} }
    container! { struct Last<'a> extends Left<'a>, Mocked<'a>, Right<'a> {} }
    container! { struct Own<'a> extends Left<'a>, Mocked<'a>, Right<'a> { override pool: Pool = || Pool(5); } }
    assert_eq!(First::new(0).start().left().0, 9);
    let last = Last::new(0);
    assert_eq!((last.start().left().0, last.start().right()[0], last.start().pool().0), (9, 9, 9));
    assert_eq!(Own::new(0).start().right()[0], 5);
    assert_eq!(events(), ["migrate"; 3]);
}

#[test]
fn the_host_decides_between_two_overrides_and_an_outer_one_wins() {
    partial! { struct Other<'a> extends Base<'a> { override pool: Pool = || Pool(8); } }
    partial! { struct Outer<'a> extends Mocked<'a> { override pool: Pool = || Pool(7); } }
    container! { struct Decided<'a> extends Mocked<'a>, Other<'a>, Left<'a> { override pool: Pool = || Pool(6); } }
    container! { struct Before<'a> extends Outer<'a>, Mocked<'a>, Left<'a> {} }
    container! { struct After<'a> extends Left<'a>, Mocked<'a>, Outer<'a> {} }
    assert_eq!([Decided::new(0).start().left().0, Before::new(0).start().left().0, After::new(0).start().left().0], [6, 7, 7]);
}

#[test]
fn a_generic_partial_arrives_twice_with_the_same_arguments() {
    partial! { struct Store<T: Default, const N: usize> { items: [T; N] = || std::array::from_fn(|_| T::default()); } }
    partial! { struct Counted<T: Default> extends Store<T, 2> { transient count: usize = |items: &[T; 2]| items.len(); } }
    container! { struct App: Drop extends Counted<u8>, Store<u8, 2> {} }
    assert_eq!((App::new().count(), *App::new().items()), (2, [0, 0]));
}

mod billing {
    wirewrap::partial! {
        pub(crate) struct Module<'a> {
            shared input config: u8;
            store: u16 = |config: u8| config.into(), dispose(|_| crate::support::note("billing"));
            alias view: dyn std::fmt::Debug = store;
            list hooks: u16;
            named const hook: u16 = 1, into(hooks);
            run warm = || crate::support::note("warm billing"), after(store);
            pub named transient bill: String = |view: &dyn std::fmt::Debug, hooks: &[&u16]| format!("{view:?} {hooks:?}");
            move line: &'a [u8] = |buffer: &'a mut [u8]| &*buffer, with(mut buffer: [u8; 2]);
        }
    }
}

mod mail {
    wirewrap::partial! {
        pub(crate) struct Module<'a> {
            shared input config: char;
            store: u32 = |config: char| config.into(), dispose(|_| crate::support::note("mail"));
            alias view: dyn std::fmt::Display = store;
            list hooks: u32;
            named const hook: u32 = 2, into(hooks);
            run warm = || crate::support::note("warm mail"), after(store);
            pub transient letter: String = |view: &dyn std::fmt::Display, hooks: &[&u32]| format!("{view} {hooks:?}"), with(view, hooks);
            named move line: &'a [i8] = |buffer: &'a mut [i8]| &*buffer, with(mut buffer: [i8; 3]);
        }
    }
}

#[test]
fn each_partial_keeps_its_own_private_names() {
    container! { struct App<'a> extends billing::Module<'a>, mail::Module<'a> {} }
    let mut app = App::new(3, 'a');
    let app = app.start();
    assert_eq!([app.bill(), app.letter()], ["3 [1]", "97 [2]"]);
    app.shutdown();
    assert_eq!(events(), ["warm billing", "warm mail", "mail", "billing"]);
}

#[test]
fn an_override_in_a_partial_reaches_only_the_binding_that_it_extends() {
    partial! { struct One { count: u8 = || 1; pub transient one: (u8,) = |count: &u8| (*count,); } }
    partial! { struct Two { count: u16 = || 2; pub transient two: (u16,) = |count: &u16| (*count,); } }
    partial! { struct NewOne extends One { override count: u8 = || 10; } }
    partial! { struct NewTwo extends Two { override count: u16 = || 20; } }
    partial! { struct Gathered extends One, NewTwo {} }
    container! { struct Second extends Gathered {} }
    container! { struct Both: Drop extends NewOne, NewTwo {} }
    container! { struct Built: Eager extends NewOne, Two { sum: u32 = |a: (u8,), b: (u16,)| u32::from(a.0) + u32::from(b.0); } }
    assert_eq!((Second::new().one().0, Second::new().two().0), (1, 20));
    assert_eq!((Both::new().one().0, Both::new().two().0), (10, 20));
    assert_eq!(*Built::new().start().sum, 12);
}

#[test]
fn a_binding_with_a_visibility_keeps_its_accessor() {
    partial! { struct Hidden { store: u8 = || 1; } }
    partial! { struct Shown { pub store: u16 = || 2; } }
    container! { struct Before extends Hidden, Shown {} }
    container! { struct After<'a, 'p> extends Shown, Hidden { parent app: &'p Empty; } }
    container! { struct Empty {} }
    assert_eq!((*Before::new().store(), *After::new(&Empty::new()).store()), (2, 2));
}
