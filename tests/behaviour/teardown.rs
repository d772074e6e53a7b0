//! What an `Eager` container drops, and when: at a second start, after a start that went wrong, and with its parts.

use std::future::pending;
use std::pin::pin;

use crate::support::*;

type Rail = Loud<0>;
type Sensor = Loud<1>;
type Screen = Loud<2>;
type Radio = Loud<3>;

fn probe(works: bool) -> Result<(), Fault> {
    works.then_some(()).ok_or(Fault("no answer"))
}

wirewrap::partial! {
    struct Kept {
        sensor: Sensor = |_: &Rail| noted("+sensor", Loud("-sensor")), dispose(|_| note("sensor off"));
        rail: Rail = || noted("+rail", Loud("-rail")), dispose(|_| note("rail off"));
    }
}

#[test]
fn a_second_start_first_drops_what_is_there_dependents_first_and_runs_no_hook() {
    wirewrap::container! {
        struct App: Eager {
            input radio: Radio;
            screen: Screen = |_: &Sensor| noted("+screen", Loud("-screen")), dispose(|_| note("screen off"));
            rail: Rail = |_: &Radio| noted("+rail", Loud("-rail"));
            sensor: Sensor = |_: &Rail| noted("+sensor", Loud("-sensor"));
        }
    }
    let mut app = App::new();
    app.start(Loud("-first radio"));
    assert_eq!(events(), ["+rail", "+sensor", "+screen"]);
    let parts = app.start(Loud("-second radio"));
    assert_eq!(events(), ["-screen", "-sensor", "-rail", "-first radio", "+rail", "+sensor", "+screen"]);
    parts.shutdown.run();
    assert_eq!((parts.radio.0, events()), ("-second radio", vec!["screen off"]));
}

#[test]
fn so_it_does_with_partials_and_overrides() {
    wirewrap::container! {
        struct App: Eager + Drop extends Kept {
            screen: Screen = || noted("+screen", Loud("-screen"));
            override rail: Rail = || noted("+mock", Loud("-mock"));
        }
    }
    let mut app = App::new();
    app.start();
    assert_eq!(events(), ["+mock", "+sensor", "+screen"]);
    app.start();
    assert_eq!(events(), ["-screen", "-sensor", "-mock", "+mock", "+sensor", "+screen"]);
    drop(app);
    assert_eq!(events(), ["-screen", "-sensor", "-mock"]);
}

#[test]
fn a_retry_drops_what_the_failed_start_built() {
    wirewrap::container! {
        struct App: Eager extends Kept -> Fault {
            shared input works: bool;
            try run probe = probe;
            screen: Screen = || noted("+screen", Loud("-screen"));
        }
    }
    let mut app = App::new();
    assert!(app.start(false).is_err());
    assert_eq!(events(), ["+rail", "+sensor", "sensor off", "rail off"]);
    assert!(app.start(true).is_ok());
    assert_eq!(events(), ["-sensor", "-rail", "+rail", "+sensor", "+screen"]);

    // Nothing of the second start is left, though the third does not get as far.
    assert!(app.start(false).is_err());
    assert_eq!(events(), ["-screen", "-sensor", "-rail", "+rail", "+sensor", "sensor off", "rail off"]);
    drop(app);
    let mut dropped = events();
    dropped.sort_unstable();
    assert_eq!(dropped, ["-rail", "-sensor"]);
}

#[cfg(feature = "alloc")]
#[test]
fn a_second_start_lets_go_of_counted_values_and_parts() {
    wirewrap::container! {
        struct App: Eager {
            arc rail: Rail = || noted("+rail", Loud("-rail"));
            (sensor: Sensor, spare: u8) = |_: &Rail| noted("+sensor", (Loud("-sensor"), 0));
            shared screen: std::rc::Rc<Screen> = |_: &Sensor| noted("+screen", Loud("-screen")), then(std::rc::Rc::new);
        }
    }
    let mut app = App::new();
    app.start();
    app.start();
    assert_eq!(events(), ["+rail", "+sensor", "+screen", "-screen", "-sensor", "-rail", "+rail", "+sensor", "+screen"]);
}

// No two of the listed order, its reverse and the order of shutdown are the same.
wirewrap::partial! {
    struct Moved {
        move sensor: Sensor = || Loud("-sensor"), after(rail);
        move rail: Rail = || Loud("-rail");
        radio: Radio = || Loud("-radio"), after(sensor), dispose(|_| note("radio off"));
        move screen: Screen = |_: &Radio| Loud("-screen");
    }
}

#[test]
fn a_failed_start_drops_the_moved_values_in_the_order_of_shutdown_and_keeps_the_rest() {
    wirewrap::container! {
        struct App: Eager + Drop extends Moved -> Fault {
            try run probe = probe, with(false);
        }
    }
    let mut app = App::new();
    assert!(app.start().is_err());
    assert_eq!(events(), ["radio off", "-screen", "-sensor", "-rail"]);
    drop(app);
    assert_eq!(events(), ["-radio"]);
}

#[test]
fn so_does_a_cancelled_one() {
    wirewrap::container! {
        struct App: Eager + Drop extends Moved {
            async run wait = pending::<()>;
        }
    }
    let mut app = App::new();
    assert!(poll_once(pin!(app.start())).is_pending());
    assert_eq!(events(), ["radio off", "-screen", "-sensor", "-rail"]);
    drop(app);
    assert_eq!(events(), ["-radio"]);
}

#[test]
fn a_moved_input_has_its_place_among_them() {
    wirewrap::container! {
        struct App: Eager + Drop -> Fault {
            move input rail: Rail;
            move sensor: Sensor = || Loud("-sensor"), after(rail);
            try run probe = probe, with(false);
        }
    }
    assert!(App::new().start(Loud("-rail")).is_err());
    assert_eq!(events(), ["-sensor", "-rail"]);
}

wirewrap::partial! {
    struct InOrder {
        move input rail: Rail;
        move sensor: Sensor = || Loud("-sensor"), after(rail);
        radio: Radio = || Loud("-radio");
        move screen: Screen = || Loud("-screen");
    }
}

#[test]
fn the_parts_drop_their_moved_values_the_last_listed_first() {
    wirewrap::container! { struct Real: Eager + Drop extends InOrder {} }
    wirewrap::container! {
        struct Test: Eager + Drop extends InOrder {
            move spare: Loud<4> = || Loud("-spare");
            override move rail: Rail = || Loud("-mock");
        }
    }
    let (mut real, mut test) = (Real::new(), Test::new());
    drop(real.start(Loud("-rail")));
    assert_eq!(events(), ["-screen", "-sensor", "-rail"]);
    drop(test.start());
    assert_eq!(events(), ["-spare", "-screen", "-sensor", "-mock"]);
}

#[test]
fn dependents_go_first_wherever_they_are_listed() {
    wirewrap::container! { struct App: Eager + Drop extends Moved {} }
    wirewrap::container! {
        struct Test: Eager + Drop extends InOrder {
            override move rail: Rail = || Loud("-mock"), after(screen);
        }
    }
    let (mut app, mut test) = (App::new(), Test::new());
    drop(app.start());
    assert_eq!(events(), ["-screen", "-sensor", "-rail"]);
    drop(test.start());
    assert_eq!(events(), ["-sensor", "-mock", "-screen"]);
}

#[test]
fn fields_can_still_be_moved_out() {
    wirewrap::container! { struct Listed: Eager + Drop extends InOrder {} }
    wirewrap::container! { struct Shuffled: Eager + Drop extends Moved {} }
    let (mut listed, mut shuffled) = (Listed::new(), Shuffled::new());
    let first: Screen = listed.start(Loud("-rail")).screen;
    assert_eq!((first.0, events()), ("-screen", vec!["-sensor", "-rail"]));

    let parts = shuffled.start();
    let (rail, sensor, screen): (Rail, Sensor, Screen) = (parts.rail, parts.sensor, parts.screen);
    parts.shutdown.run();
    assert_eq!(([rail.0, sensor.0, screen.0], events()), (["-rail", "-sensor", "-screen"], vec!["radio off"]));
}
