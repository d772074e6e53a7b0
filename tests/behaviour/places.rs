//! An override has the place of what it replaces when things start and end, and its own where they are only listed.

use crate::support::*;

type Rail = Loud<0>;
type Sensor = Loud<1>;
type Screen = Loud<2>;

wirewrap::partial! {
    struct Boot {
        run migrate = || note("migrate");
        run serve = || note("serve");
    }
}

// Only their order says that the sensor needs the rail.
wirewrap::partial! {
    struct Board {
        eager rail: Rail = || noted("+rail", Loud("-rail")), dispose(|_| note("rail off"));
        eager sensor: Sensor = || noted("+sensor", Loud("-sensor")), dispose(|_| note("sensor off"));
    }
}

#[test]
fn a_step_runs_where_the_replaced_one_would() {
    wirewrap::container! {
        struct Test extends Boot {
            run report = || note("report");
            override run migrate = || note("seed");
        }
    }
    Test::new().start();
    assert_eq!(events(), ["seed", "serve", "report"]);
}

#[test]
fn an_override_of_an_override_has_the_first_place() {
    wirewrap::partial! {
        struct Seeded extends Boot {
            run warm = || note("warm");
            override run migrate = || note("seed");
        }
    }
    wirewrap::container! {
        struct Test extends Seeded {
            override run migrate = || note("restore");
        }
    }
    Test::new().start();
    assert_eq!(events(), ["restore", "serve", "warm"]);
}

#[test]
fn it_starts_shuts_down_and_drops_there() {
    wirewrap::container! {
        struct Test: Drop extends Board {
            override eager rail: Rail = || noted("+mock", Loud("-mock")), dispose(|_| note("mock off"));
        }
    }
    Test::new().start().shutdown();
    assert_eq!(events(), ["+mock", "+sensor", "sensor off", "mock off", "-sensor", "-mock"]);
}

#[test]
fn so_it_does_in_an_eager_container() {
    wirewrap::container! {
        struct Test: Eager + Drop extends Board {
            override rail: Rail = || noted("+mock", Loud("-mock")), dispose(|_| note("mock off"));
        }
    }
    Test::new().start().shutdown.run();
    assert_eq!(events(), ["+mock", "+sensor", "sensor off", "mock off", "-sensor", "-mock"]);
}

#[test]
fn an_overriding_input_shuts_down_there() {
    wirewrap::container! {
        struct Test: Drop extends Board {
            override input rail: Rail, dispose(|_| note("mock off"));
        }
    }
    Test::new(Loud("-mock")).start().shutdown();
    assert_eq!(events(), ["+sensor", "sensor off", "mock off", "-sensor", "-mock"]);
}

#[test]
fn it_brings_its_own_dependencies_along() {
    wirewrap::container! {
        struct Test extends Boot {
            run report = || note("report");
            eager fixtures: u8 = || noted("fixtures", 0);
            override run migrate = |_: &u8| note("seed");
        }
    }
    Test::new().start();
    assert_eq!(events(), ["fixtures", "seed", "serve", "report"]);
}

wirewrap::partial! {
    struct Four {
        eager a: u8 = || noted("a", 0);
        eager b: u16 = || noted("b", 0);
        eager c: u32 = || noted("c", 0);
        eager d: u64 = || noted("d", 0);
    }
}

wirewrap::partial! {
    struct Paired extends Four {
        eager (override c: u32, override a: u8) = || noted("pair", (1, 1));
    }
}

#[test]
fn a_pattern_has_the_first_place_that_one_of_its_live_parts_replaces() {
    wirewrap::container! { struct Both extends Paired {} }
    wirewrap::container! { struct One extends Paired { override eager a: u8 = || noted("other a", 2); } }
    wirewrap::container! { struct Omitted: Eager extends Paired { omit a; } }
    Both::new().start();
    assert_eq!(events(), ["pair", "b", "d"]);
    One::new().start();
    assert_eq!(events(), ["other a", "b", "pair", "d"]);
    Omitted::new().start();
    assert_eq!(events(), ["b", "pair", "d"]);
}

#[test]
fn an_overriding_input_is_an_argument_where_it_is_written() {
    wirewrap::partial! {
        struct Size {
            named shared input width: u8;
            named shared input height: u8;
        }
    }
    wirewrap::container! { struct Lazy extends Size { override shared input width: u8; } }
    wirewrap::container! { struct Built: Eager extends Size { override shared input width: u8; } }
    let (lazy, mut built) = (Lazy::new(1, 2), Built::new());
    let parts = built.start(1, 2);
    assert_eq!([(lazy.height(), lazy.width()), (parts.height, parts.width)], [(1, 2); 2]);
}

#[test]
fn graph_debug_and_a_plain_drop_have_it_where_it_is_written() {
    wirewrap::container! {
        struct Test extends Board {
            screen: Screen = || Loud("-screen");
            override rail: Rail = |_: &Screen| Loud("-mock");
        }
    }
    assert_eq!(Test::GRAPH.bindings().map(|binding| binding.name()).collect::<Vec<_>>(), ["rail", "sensor", "screen", "rail"]);
    let test = Test::new().into_started();
    test.rail();
    assert!(format!("{test:?}").ends_with("sensor: built, screen: built, rail: built }"), "{test:?}");
    drop(test);
    assert_eq!(events(), ["+sensor", "-sensor", "-screen", "-mock"]);
}
