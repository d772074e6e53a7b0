//! What the manual warns of. That `std` ends the critical section is in tests/threads.rs.

use std::cell::Cell;

use crate::support::*;

#[test]
fn a_failed_static_start_runs_the_hooks_but_drops_no_singleton() {
    wirewrap::partial! {
        struct Board -> Fault {
            eager rail: Loud<0> = || Loud("-rail"), dispose(|_| note("rail off"));
            eager move pin: Loud<1> = || Loud("-pin");
            try run probe = || Err::<(), _>(Fault("no answer"));
        }
    }
    wirewrap::container! { struct Lazy: 'static extends Board -> Fault {} }
    wirewrap::container! { struct Built: Eager + 'static extends Board -> Fault {} }
    assert!(Box::leak(Box::new(Lazy::new())).start().is_err());
    assert_eq!(events(), ["rail off"]);
    assert!(Box::leak(Box::new(Built::new())).start().is_err());
    assert_eq!(events(), ["rail off", "-pin"]);
}

#[test]
fn the_rest_of_a_pattern_is_dropped_during_the_start() {
    struct Pins {
        led: u8,
        _enable: Loud<0>,
    }
    wirewrap::container! {
        struct Made: Eager {
            Pins { led: u8, .. } = || Pins { led: 13, _enable: Loud("released") };
            run later = || note("later");
        }
    }
    wirewrap::container! {
        struct Given: Eager {
            move input pins: Pins { led: u8, .. };
            run later = || note("later");
        }
    }
    let (mut made, mut given) = (Made::new(), Given::new());
    assert_eq!((*made.start().led, events()), (13, vec!["released", "later"]));
    assert_eq!((given.start(Pins { led: 2, _enable: Loud("released") }).led, events()), (2, vec!["released", "later"]));
}

#[test]
fn the_temporaries_of_an_expression_in_with_live_while_the_dependencies_are_built() {
    wirewrap::container! {
        struct App {
            pool: u8 = || noted("pool", 0);
            held: u16 = |_: usize, _: &u8| 0, with(Loud::<0>("guard").0.len(), _);
        }
    }
    wirewrap::container! {
        struct Mended {
            pool: u8 = || noted("pool", 0);
            held: u16 = |_: usize, _: &u8| 0, with(length(), _);
        }
    }
    fn length() -> usize {
        Loud::<0>("guard").0.len()
    }
    App::new().held();
    assert_eq!(events(), ["pool", "guard"]);
    Mended::new().held();
    assert_eq!(events(), ["guard", "pool"]);
}

#[test]
fn a_dependency_that_panics_loses_a_moved_value_that_was_fetched_before_it() {
    wirewrap::partial! {
        struct Flaky {
            input fails: Cell<bool>;
            move input pin: Loud<0>;
            clock: u8 = |fails: &Cell<bool>| if fails.take() { panic!("not yet") } else { 1 };
        }
    }
    wirewrap::container! { struct Loses extends Flaky { led: u16 = |_: Loud<0>, _: &u8| 2; } }
    wirewrap::container! { struct Keeps extends Flaky { led: u16 = |_: Loud<0>, _: &u8| 2, after(clock); } }
    let loses = Loses::new(true.into(), Loud("-pin"));
    assert_eq!((panic_of(|| *loses.led()), events()), ("not yet".into(), vec!["-pin"]));
    assert!(panic_of(|| *loses.led()).contains("`pin` is gone"));

    let keeps = Keeps::new(true.into(), Loud("-pin"));
    assert_eq!((panic_of(|| *keeps.led()), events()), ("not yet".into(), vec![]));
    assert_eq!(*keeps.led(), 2);
}
