//! `: Eager` containers, whose `start` builds everything and hands out the parts.

use std::rc::Rc;

use static_cell::StaticCell;
use wirewrap::{StartFailure, Started};

use crate::support::*;

struct Pin(u8);
struct Led(Pin);
struct Uart<'a>(&'a u32, &'a mut [u8]);
struct Modem<'a>(&'a Uart<'a>);

wirewrap::partial! {
    struct Board<'a> {
        move input pin: Pin;
        input baud: u32;
        modem: Modem<'a> = |uart| noted("modem", Modem(uart)), dispose(|_| note("modem off"));
        mut buffer: [u8; 2] as [u8] = || [0; 2];
        uart: Uart<'a> = |baud, buffer| noted("uart", Uart(baud, buffer)), dispose(|_| note("uart off"));
        move led: Led = |pin| noted("led", Led(pin));
    }
}

#[test]
fn start_takes_the_inputs_builds_everything_and_gives_plain_fields() {
    wirewrap::container! {
        struct App<'a>: Eager extends Board<'a> {
            shared input id: char;
            shared count: Rc<u8> = || Rc::new(1);
            mut spare: u16 = || 2;
            move input untouched: i8;
            run last = || note("last");
        }
    }
    let mut app = const { App::new() };
    let parts = app.start(Pin(13), 9600, 'x', -1);
    assert_eq!(events(), ["uart", "modem", "led", "last"]);
    let (led, modem, spare, count): (Led, &Modem, &mut u16, Rc<u8>) = (parts.led, parts.modem, parts.spare, parts.count);
    assert_eq!((led.0.0, *modem.0.0, modem.0.1.len(), *spare, *count), (13, 9600, 2, 2, 1));
    assert_eq!((*parts.baud, parts.id, parts.untouched), (9600, 'x', -1));
    assert!(std::ptr::eq(modem.0, parts.uart));
}

#[test]
fn in_a_static_cell_the_parts_are_static() {
    wirewrap::container! {
        struct App: Eager + 'static extends Board<'static> {}
    }
    static APP: StaticCell<App> = StaticCell::new();
    let parts = APP.init(App::new()).start(Pin(1), 300);
    let modem: &'static Modem<'static> = parts.modem;
    assert_eq!((*modem.0.0, parts.led.0.0), (300, 1));
    assert_eq!(lines(App::GRAPH)[4], "uart: Uart<'a> (singleton, from Board) -> baud, buffer");
}

#[test]
fn moved_values_take_no_room() {
    wirewrap::container! {
        struct App: 'static + Eager {
            move input given: [u8; 100];
            move made: [u16; 100] = |given: [u8; 100]| given.map(u16::from);
            kept: u32 = |made: [u16; 100]| made.into_iter().map(u32::from).sum();
        }
    }
    assert_eq!(size_of::<App>(), size_of::<u32>());
    assert_eq!(*Box::leak(Box::new(App::new())).start([2; 100]).kept, 200);
}

#[test]
fn transients_constants_aliases_lists_and_patterns() {
    wirewrap::container! {
        struct App<'a>: Eager {
            const step: u8 = 2;
            transient ticket: u16 = |step: u8| noted("ticket", step.into());
            transient unused: i8 = || noted("unused", 0);
            list loggers: dyn Logger;
            console: Console = || Console, into(loggers);
            named recorder: Recorder = Recorder::default, into(loggers);
            alias logger: dyn Logger = console;
            (shared left: u32, move right: u64) = |a: u16, b: u16, c: u8| (u32::from(a + b), c.into()), with(_, _, 9);
            move name: &'static str = |logger: &dyn Logger, _: &[&dyn Logger]| logger.name();
        }
    }
    let mut app = App::new();
    let parts = app.start();
    assert_eq!((parts.left, parts.right, parts.name, events()), (4, 9, "console", vec!["ticket"; 2]));
    assert_eq!(parts.loggers.iter().map(|logger| logger.name()).collect::<Vec<_>>(), ["console", "recorder"]);
    assert_eq!((parts.recorder.0.get(), parts.step, parts.logger.name()), (1, 2, "console"));
}

#[test]
fn after_orders_it_and_consumes_nothing() {
    wirewrap::container! {
        struct App<'a>: Eager {
            move device: u8 = || noted("device", 1), after(class, power);
            move class: u16 = || noted("class", 2);
            run power = || note("power");
        }
    }
    let mut app = App::new();
    let parts = app.start();
    assert_eq!((parts.device, parts.class, events()), (1, 2, vec!["class", "power", "device"]));
}

#[test]
fn overrides_and_omit_change_the_inputs_and_the_parts() {
    wirewrap::container! {
        struct App<'a>: Eager extends Board<'a> {
            override baud: u32 = || 1200;
            override move led: Led = || noted("mock", Led(Pin(0)));
            omit modem;
        }
    }
    let mut app = App::new();
    let parts = app.start(Pin(5));
    assert_eq!((parts.pin.0, parts.led.0.0, *parts.uart.0, events()), (5, 0, 1200, vec!["uart", "mock"]));
}

#[test]
fn shutdown_runs_the_hooks_in_reverse_after_a_part_has_been_moved_out() {
    wirewrap::container! {
        struct App<'a>: Eager extends Board<'a> {}
    }
    let mut app = App::new();
    let parts = app.start(Pin(1), 1);
    let Led(Pin(number)) = { parts.led };
    parts.shutdown.run();
    assert_eq!(number, 1);
    assert_eq!(events(), ["uart", "modem", "led", "modem off", "uart off"]);
}

#[test]
fn a_start_may_await_and_fail_and_then_runs_the_hooks_of_what_it_built() {
    async fn dial(modem: &Modem<'_>) -> Result<char, Fault> {
        pause().await;
        if *modem.0.0 == 0 { Err(Fault("no carrier")) } else { Ok('c') }
    }
    wirewrap::container! {
        struct App<'a>: Eager extends Board<'a> -> Fault {
            try async move call: char = dial;
            log: u8 = || noted("log", 0), dispose(try async |_| Err::<(), _>(Fault("full")));
        }
    }
    let mut app = App::new();
    let parts = block_on(app.start(Pin(1), 300)).ok().unwrap();
    assert_eq!((parts.call, events()), ('c', vec!["uart", "modem", "led", "log"]));
    let error = block_on(parts.shutdown.run()).unwrap_err();
    assert_eq!((error.binding, error.cause, events()), ("log", Fault("full"), vec!["modem off", "uart off"]));

    let error = block_on(App::new().start(Pin(1), 0)).err();
    assert_eq!(error, Some(StartFailure { binding: "call", cause: Fault("no carrier") }));
    assert_eq!(events(), ["uart", "modem", "led", "modem off", "uart off"]);
}

#[test]
fn a_cause_may_borrow_from_the_container_until_it_is_converted() {
    struct Refusal<'a>(&'a u32);
    struct Code(u32);

    impl From<Refusal<'_>> for Code {
        fn from(refusal: Refusal<'_>) -> Self {
            Self(*refusal.0)
        }
    }

    async fn dial(baud: &u32) -> Result<u8, Refusal<'_>> {
        Err(Refusal(baud))
    }

    wirewrap::container! {
        struct App<'a>: Eager -> Code {
            input baud: u32;
            async try line: u8 = dial;
        }
    }
    assert_eq!(block_on(App::new().start(9600)).err().map(|failure| failure.cause.0), Some(9600));
}

#[test]
fn every_value_is_dropped_once() {
    wirewrap::container! {
        struct App<'a>: Eager {
            input given: Loud<0>;
            kept: Loud<1> = || Loud("kept");
            mut lent: Loud<2> = || Loud("lent");
            move moved: Loud<3> = || Loud("moved");
        }
    }
    {
        let mut app = App::new();
        drop(app.start(Loud("given")));
        assert_eq!(events(), ["moved"]);
    }
    let mut dropped = events();
    dropped.sort_unstable();
    assert_eq!(dropped, ["given", "kept", "lent"]);
}

#[test]
fn a_field_has_its_bindings_visibility() {
    mod wiring {
        struct Secret(u8);
        wirewrap::container! {
            pub struct App<'a>: Eager {
                secret: Secret = || Secret(4);
                pub move double: u8 = |secret: &Secret| secret.0 * 2;
            }
        }
    }
    assert_eq!(wiring::App::new().start().double, 8);
}

#[test]
fn it_hosts_a_partial_whose_parameter_has_bounds() {
    wirewrap::partial! {
        struct Wide<N: Into<u32>> {
            move input narrow: N;
            move wide: u64 = |narrow: N| narrow.into().into();
        }
    }
    wirewrap::container! {
        struct App<'a>: Eager extends Wide<u8> {}
    }
    assert_eq!(App::new().start(7).wide, 7);
}

#[test]
fn its_failure_is_reported_like_any_other() {
    wirewrap::container! {
        struct App<'a>: Eager -> anyhow::Error {
            try move port: u16 = || Err::<u16, _>(Fault("taken"));
        }
    }
    let port = || -> anyhow::Result<u16> { Ok(App::new().start().map_err(wirewrap::report)?.port) };
    assert_eq!(format!("{:#}", port().unwrap_err()), "`port` failed to start: taken");
}

#[test]
fn it_may_be_a_child() {
    wirewrap::container! {
        struct Root {
            eager baud: u32 = || 2400;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p>: Eager {
            parent root: &'p Root<Started>;
            inherit baud: &'p u32;
            mut buffer: [u8; 3] as [u8] = || [0; 3];
            move uart: Uart<'a> = Uart;
        }
    }
    let root = Root::new();
    let mut child = Child::new();
    let uart = child.start(root.start()).uart;
    assert_eq!((*uart.0, uart.1.len()), (2400, 3));
}

#[cfg(feature = "alloc")]
#[test]
fn counted_bindings_are_clones() {
    wirewrap::container! {
        struct App<'a>: Eager {
            arc logger: Console as dyn Logger = || Console;
            rc name: &'static str = |logger: &dyn Logger, _: std::sync::Arc<dyn Logger>| logger.name();
        }
    }
    let mut app = App::new();
    let parts = app.start();
    let (logger, name): (std::sync::Arc<Console>, Rc<&str>) = (parts.logger, parts.name);
    assert_eq!([logger.name(), *name], ["console"; 2]);
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn with_sync_the_start_may_be_spawned() {
    wirewrap::container! {
        struct App: Sync + Eager + 'static extends Board<'static> {
            async run wait = pause;
        }
    }
    static APP: StaticCell<App> = StaticCell::new();
    assert_eq!(spawn(async { *APP.init(App::new()).start(Pin(1), 75).await.modem.0.0 }), 75);
}
