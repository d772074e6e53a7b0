//! `_` in a tuple's pattern, and the pattern of a tuple struct.

use wirewrap::StartError;

use crate::support::*;

#[derive(Debug, PartialEq)]
pub struct Tx(u8);
#[derive(Debug, PartialEq)]
pub struct Rx(u8);
pub struct Pins(Tx, #[expect(dead_code, reason = "only dropped")] Loud<0>, Rx);
struct Both<T>(T, #[expect(dead_code, reason = "only dropped")] Loud<1>);

impl Pins {
    fn new(port: u8) -> Self {
        noted("pins", Self(Tx(port), Loud("skipped"), Rx(port + 1)))
    }
}

/// Named like a word.
mod input {
    pub use super::Pins;
}

wirewrap::partial! {
    struct Serial {
        const port: u8 = 1;
        Pins(tx: Tx, _, move rx: Rx);
        (_, shared baud: u32, _) = || ('a', 9600, 'b');
    }
}

#[test]
fn what_is_skipped_is_dropped_at_once_and_in_order() {
    wirewrap::container! {
        struct App {
            (_, _, kept: Loud<2>, _, last: u8, _,) = || (Loud::<0>("a"), Loud::<1>("b"), Loud("kept"), Loud::<3>("c"), 4, ());
        }
    }
    let app = App::new();
    assert_eq!((*app.last(), events()), (4, vec!["a", "b", "c"]));
    drop(app);
    assert_eq!(events(), ["kept"]);
}

#[test]
fn a_tuple_struct_has_words_a_path_and_a_default_constructor() {
    wirewrap::container! {
        struct App {
            const port: u8 = 1;
            Pins(tx: Tx, _, move rx: Rx);
            move input::Pins(named other: Tx, ..) = Pins::new, with(5);
            eager move self::input::Pins(_, _, pub named last: Rx), with(7);
            move (wide: u16, _, ..) = || (2, 3, 4);
            eager (_, flag: bool) = || (0, true);
        }
    }
    let app = App::new();
    let app = app.start();
    assert_eq!(events(), ["pins", "skipped"]);
    assert_eq!((app.tx(), app.rx(), app.other(), app.last()), (&Tx(1), Some(Rx(2)), Some(Tx(5)), Some(Rx(8))));
    assert_eq!((app.wide(), *app.flag()), (Some(2), true));
}

#[test]
fn with_try_async_and_then() {
    wirewrap::container! {
        struct App -> Fault {
            shared input port: u8;
            try async Pins(tx: Tx, ..) = async |port: u8| if port > 0 { Ok(port) } else { Err(Fault("off")) }, then(Pins::new);
            try (_, wide: u16) = |port: u8| Ok::<_, Fault>(((), port.into()));
        }
    }
    let app = App::new(3);
    let app = block_on(app.start()).unwrap();
    assert_eq!((app.tx(), *app.wide()), (&Tx(3), 3));
    assert_eq!(block_on(App::new(0).start()).err(), Some(StartError::Failed { binding: "tx", cause: Fault("off") }));
}

#[test]
fn in_a_partial_whose_part_is_overridden() {
    wirewrap::container! {
        struct App extends Serial {
            override tx: Tx = || Tx(9);
        }
    }
    let app = App::new();
    assert_eq!((app.tx(), app.rx(), app.baud(), events()), (&Tx(9), Some(Rx(2)), 9600, vec!["pins", "skipped"]));
}

#[test]
fn in_a_generic_partial() {
    wirewrap::partial! {
        struct Generic<T> where T: Copy {
            needs seed: T;
            Both(named shared copy: T, _) = |seed: T| Both(seed, Loud("rest"));
            (_, row: [T; 2]) = |seed: T| ((), [seed; 2]);
        }
    }
    wirewrap::container! {
        struct App extends Generic<char> {
            const seed: char = 's';
        }
    }
    let app = App::new();
    assert_eq!((app.copy(), *app.row(), events()), ('s', ['s'; 2], vec!["rest"]));
}

#[test]
fn in_an_eager_container() {
    wirewrap::container! {
        struct App<'a>: Eager extends Serial {
            move Both(wide: u16, _) = || Both(2, Loud("rest"));
        }
    }
    let mut app = App::new();
    let parts = app.start();
    assert_eq!((parts.tx, parts.rx, parts.wide, events()), (&Tx(1), Rx(2), 2, vec!["pins", "skipped", "rest"]));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn a_sync_container_may_skip_what_is_not_send() {
    wirewrap::container! {
        struct App: Sync {
            const port: u8 = 1;
            Pins(tx: Tx, ..);
            (_, wide: u16) = || (std::rc::Rc::new(0), 2);
        }
    }
    let app = App::new();
    std::thread::scope(|scope| scope.spawn(|| assert_eq!((app.tx(), *app.wide()), (&Tx(1), 2))).join().unwrap());
}

#[test]
fn in_a_child() {
    wirewrap::container! {
        struct Root extends Serial {}
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            inherit parent root: &'p Root;
            Pins(_, _, named spare: Rx);
            (_, half: u16) = |baud: u32| ((), (baud / 2) as u16);
        }
    }
    let root = Root::new();
    let child = Child::new(&root);
    assert_eq!((child.spare(), *child.half()), (&Rx(2), 4800));
}
