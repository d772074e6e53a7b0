//! Several results from one constructor.

use std::rc::Rc;

use wirewrap::StartError;

use crate::support::*;

#[derive(Debug, PartialEq)]
struct Tx(u8);
#[derive(Debug, PartialEq)]
struct Rx(u8);
struct Reader(Rx);

fn split(port: u8) -> (Tx, Rx) {
    noted("split", (Tx(port), Rx(port + 1)))
}

mod hardware {
    pub struct Board {
        pub bus: u16,
        pub led: char,
        pub cs: char,
        pub spare: super::Loud<0>,
    }

    impl Board {
        pub fn new(port: u8) -> Self {
            super::noted("board", Self { bus: port.into(), led: 'l', cs: 'c', spare: super::Loud("spare") })
        }
    }
}

wirewrap::partial! {
    struct Serial {
        shared input port: u8;
        (tx: Tx, move rx: Rx) = split;
        reader: Reader = Reader;
    }
}

#[test]
fn the_constructor_runs_once_when_the_first_part_is_wanted() {
    wirewrap::container! {
        struct App {
            const port: u8 = 1;
            (tx: Tx, move rx: Rx) = split;
        }
    }
    let (first, second) = (App::new(), App::new());
    assert!(events().is_empty());
    assert_eq!((first.tx(), first.rx(), first.rx(), events()), (&Tx(1), Some(Rx(2)), None, vec!["split"]));
    assert_eq!((second.rx(), second.resolve::<&Tx>(), events()), (Some(Rx(2)), &Tx(1), vec!["split"]));
    assert_eq!(lines(App::GRAPH), ["port: u8 (const)", "tx: Tx (singleton) -> port", "rx: Rx (move) -> port"]);
}

#[test]
fn each_part_has_its_own_kind_key_and_visibility() {
    mod wiring {
        use super::*;
        wirewrap::container! {
            pub struct App {
                (pub logger: Console as dyn Logger, pub shared count: Rc<u8>, pub named left: u16, named right: u16,) =
                    || (Console, Rc::new(1), 2, 3);
                pub transient sum: u16 = |left: &u16, right: &u16| left + right, with(left, right);
            }
        }
    }
    let app = wiring::App::new();
    assert_eq!((app.resolve::<&dyn Logger>().name(), app.logger().name(), *app.left(), app.sum()), ("console", "console", 2, 5));
    assert!(Rc::ptr_eq(&app.count(), &app.resolve::<Rc<u8>>()));
}

#[test]
fn a_struct_is_taken_apart_and_the_rest_is_dropped() {
    wirewrap::container! {
        struct App {
            const port: u8 = 7;
            hardware::Board { move led: char, named move cs: char, bus: u16, .. };
            label: String = |led: char, cs: char| format!("{led}{cs}"), with(_, cs);
        }
    }
    let app = App::new();
    assert_eq!((app.label().as_str(), *app.bus(), events()), ("lc", 7, vec!["board", "spare"]));
}

#[test]
fn a_struct_may_be_whole_generic_or_borrowing() {
    struct Halves<'a, T> {
        head: &'a T,
        tail: &'a [T],
    }
    fn halve<T>(all: &[T]) -> Halves<'_, T> {
        Halves { head: &all[0], tail: &all[1..] }
    }
    wirewrap::container! {
        struct App<'a> {
            named input all: Vec<u8> as [u8];
            Halves { shared head: &'a u8, shared tail: &'a [u8] } = halve, with(all);
        }
    }
    let app = App::new(vec![1, 2, 3]);
    assert_eq!((app.head(), app.tail()), (&1, &[2, 3][..]));
}

#[test]
fn words_before_the_pattern_make_start_build_it() {
    async fn bring_up(port: u8) -> Result<hardware::Board, Fault> {
        pause().await;
        if port == 0 { Err(Fault("no port")) } else { Ok(hardware::Board::new(port)) }
    }
    wirewrap::container! {
        struct App -> Fault {
            shared input port: u8;
            try async hardware::Board { bus: u16, move led: char, spare: Loud<0>, .. } = bring_up;
            eager (tx: Tx, move rx: Rx) = split;
        }
    }
    let app = App::new(3);
    let app = block_on(app.start()).unwrap();
    assert_eq!(events(), ["board", "split"]);
    assert_eq!((*app.bus(), app.led(), app.spare().0, app.tx(), app.rx()), (3, Some('l'), "spare", &Tx(3), Some(Rx(4))));
    assert_eq!(block_on(App::new(0).start()).err(), Some(StartError::Failed { binding: "bus", cause: Fault("no port") }));
}

#[test]
fn a_pattern_takes_with_then_and_after_and_may_consume() {
    wirewrap::container! {
        struct App {
            named move input pin: u8;
            power: char = || noted("power", 'p');
            (move rx: Rx, move tx: Tx) = split, with(pin), then(|(tx, rx)| (rx, tx)), after(power);
        }
    }
    let app = App::new(4);
    assert_eq!((app.tx(), app.rx(), events()), (Some(Tx(4)), Some(Rx(5)), vec!["power", "split"]));
    assert_eq!(lines(App::GRAPH)[3], "tx: Tx (move) -> pin, after power");
}

#[test]
fn a_marked_user_of_one_part_has_start_build_the_whole() {
    wirewrap::container! {
        struct App extends Serial {
            eager sent: u16 = |tx: &Tx| noted("sent", tx.0.into());
        }
    }
    let app = App::new(1);
    let app = app.start();
    assert_eq!(events(), ["split", "sent"]);
    assert_eq!((&app.reader().0, *app.sent(), events()), (&Rx(2), 1, vec![]));
}

#[test]
fn one_part_is_overridden_alone_and_if_all_are_the_constructor_is_gone() {
    wirewrap::container! {
        struct One extends Serial {
            override move rx: Rx = || Rx(99);
        }
    }
    wirewrap::partial! {
        struct Started {
            eager (tx: Tx, move rx: Rx) = split, with(1);
        }
    }
    wirewrap::container! {
        struct All extends Started {
            (override tx: Tx, override move rx: Rx) = || noted("mock", (Tx(8), Rx(9)));
        }
    }
    let one = One::new(1);
    assert_eq!((&one.reader().0, events()), (&Rx(99), vec![]));
    assert_eq!((one.tx(), events()), (&Tx(1), vec!["split"]));
    assert_eq!(lines(One::GRAPH)[2], "rx: Rx (move, from Serial, overridden)");

    let all = All::new();
    let all = all.start();
    assert!(events().is_empty());
    assert_eq!((all.tx(), all.rx(), events()), (&Tx(8), Some(Rx(9)), vec!["mock"]));
}

#[test]
fn a_part_that_is_overridden_or_omitted_is_dropped_at_once() {
    wirewrap::partial! {
        struct Three {
            (a: Loud<0>, move b: Loud<1>, c: Loud<2>) = || (Loud("a"), Loud("b"), Loud("c"));
        }
    }
    wirewrap::container! {
        struct App extends Three {
            override a: Loud<0> = || Loud("mock");
            omit b;
        }
    }
    let app = App::new();
    assert_eq!(app.c().0, "c");
    let mut dropped = events();
    dropped.sort_unstable();
    assert_eq!((dropped, app.a().0), (vec!["a", "b"], "mock"));
}

#[test]
fn parts_meet_needs_and_are_aliased_deferred_and_inherited() {
    wirewrap::partial! {
        struct Sender<'a> {
            needs tx: &'a Tx;
            transient sent: u16 = |tx: &Tx| u16::from(tx.0);
        }
    }
    wirewrap::container! {
        struct Root<'a> extends Sender<'a>, Serial {
            alias shown: dyn std::fmt::Debug = tx;
            deferred later: &'a Tx;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> {
            parent root: &'p Root<'p>;
            named inherit outer: &'p Tx;
            (override tx: Tx, override move rx: Rx) = |outer: &Tx| split(outer.0 * 10), with(outer);
        }
    }
    let root = Root::new(2);
    let child = Child::new(&root);
    assert_eq!((child.tx(), child.rx(), root.sent()), (&Tx(20), Some(Rx(21)), 2));
    assert_eq!((format!("{:?}", root.shown()), root.later().get()), ("Tx(2)".into(), &Tx(2)));
}

#[test]
fn a_constructor_that_panics_is_tried_again() {
    wirewrap::container! {
        struct App {
            input fail: std::cell::Cell<bool>;
            (tx: Tx, move rx: Rx) = |fail: &std::cell::Cell<bool>| if fail.take() { panic!("not yet") } else { split(1) };
        }
    }
    let app = App::new(true.into());
    assert_eq!(panic_of(|| app.rx()), "not yet");
    assert_eq!((app.rx(), app.tx(), events()), (Some(Rx(2)), &Tx(1), vec!["split"]));
}

#[test]
fn a_part_may_be_lent_mutably() {
    wirewrap::container! {
        struct App<'a> {
            (mut buffer: [u8; 2] as [u8], fill: u8) = || ([0; 2], 7);
            filled: &'a [u8] = |buffer: &'a mut [u8], fill: &u8| {
                buffer.fill(*fill);
                &*buffer
            };
        }
    }
    assert_eq!(*App::new().start().filled(), [7, 7]);
}

#[cfg(feature = "alloc")]
#[test]
fn a_part_may_be_counted() {
    wirewrap::container! {
        struct App {
            (arc logger: Console as dyn Logger, rc tx: Tx) = || noted("both", (Console, Tx(1)));
        }
    }
    let app = App::new();
    assert_eq!((app.resolve::<std::sync::Arc<dyn Logger>>().name(), app.resolve::<&Tx>()), ("console", &Tx(1)));
    assert!(Rc::ptr_eq(&app.tx(), &app.tx()) && events() == ["both"]);
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn threads_that_race_for_different_parts_build_once() {
    wirewrap::container! {
        struct App: Sync extends Serial {}
    }
    for _ in 0..50 {
        let (app, gate) = (App::new(1), std::sync::Barrier::new(2));
        let enter = |part: &dyn Fn() -> u8| {
            gate.wait();
            (part(), events().len())
        };
        let (left, right) = std::thread::scope(|scope| {
            let other = scope.spawn(|| enter(&|| app.tx().0));
            (enter(&|| app.reader().0.0), other.join().unwrap())
        });
        assert_eq!((left.0, right.0, left.1 + right.1), (2, 1, 1));
    }
}
