//! The order in which a container drops its values, with `: Drop` and without.

use crate::support::*;

type Rail = Loud<0>;
type Sensor = Loud<1>;
type Screen = Loud<2>;

wirewrap::partial! {
    struct Power {
        rail: Rail = || Loud("rail");
    }
}

#[test]
fn without_the_bound_it_is_the_listed_order() {
    wirewrap::container! {
        struct App {
            rail: Rail = || Loud("rail");
            sensor: Sensor = |_: &Rail| Loud("sensor");
        }
    }
    App::new().sensor();
    assert_eq!(events(), ["rail", "sensor"]);
}

#[test]
fn with_it_dependents_go_first_wherever_they_are_listed() {
    wirewrap::container! {
        struct App: Drop {
            sensor: Sensor = |_: &Rail| Loud("sensor");
            rail: Rail = || Loud("rail");
            screen: Screen = |_: &Sensor| Loud("screen");
            idle: Loud<3> = || Loud("never built");
        }
    }
    App::new().screen();
    assert_eq!(events(), ["screen", "sensor", "rail"]);
}

#[test]
fn across_partials_and_overrides() {
    wirewrap::partial! {
        struct Sensing extends Power {
            sensor: Sensor = |_: &Rail| Loud("sensor");
        }
    }
    wirewrap::container! {
        struct Real: Drop extends Sensing {
            screen: Screen = |_: &Sensor| Loud("screen");
        }
    }
    wirewrap::container! {
        struct Mocked: Drop extends Sensing {
            override rail: Rail = |_: &Screen| Loud("mock");
            screen: Screen = || Loud("screen");
        }
    }
    Real::new().screen();
    assert_eq!(events(), ["screen", "sensor", "rail"]);
    Mocked::new().sensor();
    assert_eq!(events(), ["sensor", "mock", "screen"]);
}

#[test]
fn inputs_and_moved_values_that_nobody_took_have_their_place() {
    wirewrap::container! {
        struct App: Drop {
            input rail: Rail;
            move input spare: Loud<3>;
            shared input counted: std::rc::Rc<Loud<4>>;
            sensor: Sensor = |_: &Rail, _: std::rc::Rc<Loud<4>>| Loud("sensor");
        }
    }
    App::new(Loud("rail"), Loud("spare"), Loud("counted").into()).sensor();
    assert_eq!(events(), ["sensor", "counted", "spare", "rail"]);
}

#[test]
fn a_started_container_drops_in_the_reverse_of_its_start_and_runs_no_hook() {
    wirewrap::container! {
        struct App: Drop extends Power {
            eager move screen: Screen = || Loud("screen");
            eager sensor: Sensor = |_: &Rail| Loud("sensor"), dispose(|_| note("hook"));
        }
    }
    App::new().start();
    assert_eq!(events(), ["sensor", "rail", "screen"]);
}

#[test]
fn so_does_one_whose_start_failed() {
    wirewrap::container! {
        struct App: Drop extends Power -> Fault {
            eager sensor: Sensor = |_: &Rail| Loud("sensor");
            try screen: Screen = || Err::<Screen, _>(Fault("dark"));
        }
    }
    assert!(App::new().start().is_err());
    assert_eq!(events(), ["sensor", "rail"]);
}

#[test]
fn a_child_drops_what_borrows_from_its_parent() {
    struct Lease<'p>(&'p Rail);
    impl Drop for Lease<'_> {
        fn drop(&mut self) {
            note(if self.0.0 == "rail" { "lease" } else { "stray lease" });
        }
    }
    wirewrap::container! {
        struct Root extends Power {}
    }
    wirewrap::container! {
        struct Child<'a, 'p>: Drop {
            parent root: &'p Root;
            inherit rail: &'p Rail;
            lease: Lease<'p> = Lease;
            sensor: Sensor = |_: &Lease| Loud("sensor");
        }
    }
    let root = Root::new();
    Child::new(&root).sensor();
    assert_eq!(events(), ["sensor", "lease"]);
}

#[test]
fn the_parts_of_a_pattern_and_the_targets_of_after_outlast_their_users() {
    wirewrap::container! {
        struct App: Drop {
            screen: Screen = || Loud("screen"), after(sensor);
            sensor: Sensor = |_: &Rail| Loud("sensor");
            (rail: Rail, volts: u8) = || (Loud("rail"), 3);
        }
    }
    App::new().screen();
    assert_eq!(events(), ["screen", "sensor", "rail"]);
}

#[cfg(feature = "alloc")]
#[test]
fn counted_values_are_let_go_in_the_same_order() {
    wirewrap::container! {
        struct App: Drop {
            arc rail: Rail = || Loud("rail");
            rc sensor: Sensor = |_: &Rail| Loud("sensor");
        }
    }
    App::new().sensor();
    assert_eq!(events(), ["sensor", "rail"]);
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn with_sync_in_either_order() {
    wirewrap::container! {
        struct First: Sync + Drop extends Power {
            sensor: Sensor = |_: &Rail| Loud("sensor");
        }
    }
    wirewrap::container! {
        struct Second: Drop + Sync extends Power {
            eager move sensor: Sensor = |_: &Rail| Loud("sensor");
        }
    }
    First::new().sensor();
    Second::new().start();
    assert_eq!(events(), ["sensor", "rail", "sensor", "rail"]);
}
