use std::cell::RefCell;
use std::ptr;

use crate::support::*;

/// Cannot be `dyn`.
trait Bus {
    const SPEED: u32;

    fn read<T: From<u8>>(&mut self) -> T;
}

struct Sim(u8);

impl Bus for Sim {
    const SPEED: u32 = 100;

    fn read<T: From<u8>>(&mut self) -> T {
        self.0.into()
    }
}

struct Thermo<'a, B>(&'a RefCell<B>, &'a dyn Logger);
struct Control<'a, B>(&'a Thermo<'a, B>);

wirewrap::partial! {
    struct Logging {
        logger: Console as dyn Logger = || noted("console", Console);
    }
}

wirewrap::partial! {
    /// Generic over the hardware.
    struct Sensors<'a, B> extends Logging where B: Bus {
        needs bus: &'a RefCell<B>;
        const speed: u32 = B::SPEED;
        thermo: Thermo<'a, B> = Thermo;
    }
}

wirewrap::partial! {
    struct Plant<'a, B> extends Sensors<'a, B> where B: Bus + Sized + 'a, B: Bus, RefCell<B>: Sized, {
        input bus: RefCell<B>;
        control: Control<'a, B> = Control;
    }
}

wirewrap::container! {
    struct Real<'a> extends Plant<'a, Sim> {
        input offset: i8;
    }
}

wirewrap::container! {
    struct Bench<'a> extends self::Plant<'a, Sim> {
        const first: u16 = 10;
        override logger: Recorder as dyn Logger = |first: u16| Recorder(u32::from(first).into());
    }
}

#[test]
fn a_host_has_the_bindings_of_its_partials_and_their_inputs_come_first() {
    let app = Real::new(RefCell::new(Sim(21)), -1);
    let thermo = app.control().0;
    assert_eq!((thermo.0.borrow_mut().read::<u16>(), thermo.1.name(), app.speed(), *app.offset()), (21, "console", 100, -1));
    assert!(ptr::eq(app.resolve::<&Thermo<Sim>>(), thermo));
    let offset: &i8 = app.resolve();
    assert_eq!(*offset, -1);
}

#[test]
fn an_override_reaches_every_dependent_and_can_be_inspected() {
    let app = Bench::new(RefCell::new(Sim(0)));
    assert_eq!(app.control().0.1.name(), "recorder");
    assert_eq!(app.resolve::<&dyn Logger>().name(), "recorder");
    assert_eq!((app.logger().0.get(), events()), (12, vec![]));
}

#[test]
fn the_graph_shows_origins_and_overrides() {
    let text = Bench::GRAPH.to_string();
    let expected = [
        "Bench",
        "  logger: Console as dyn Logger (singleton, from Logging, overridden)",
        "  speed: u32 (const, from Sensors)",
        "  thermo: Thermo<'a, B> (singleton, from Sensors) -> bus, logger",
        "  bus: RefCell<B> (input, from Plant)",
        "  control: Control<'a, B> (singleton, from Plant) -> thermo",
        "  first: u16 (const)",
        "  logger: Recorder as dyn Logger (override singleton) -> first",
    ];
    assert_eq!(text.lines().collect::<Vec<_>>(), expected);
}

wirewrap::partial! {
    struct Base {
        input size: u32;
        input table: [u8; 1000];
        named const url: &'static str = "base";
        transient address: String = |url: &str, size: &u32| format!("{url}/{size}"), with(url, _);
    }
}

wirewrap::partial! {
    struct Middle extends Base {
        named override const url: &'static str = "middle";
        override size: u32 = || 2;
    }
}

#[test]
fn the_outermost_override_wins_and_the_replaced_take_no_room() {
    wirewrap::container! {
        struct Kept extends Middle {}
    }
    wirewrap::container! {
        struct Replaced extends Middle {
            override const url: &'static str = "host";
            override const table: &'static [u8; 1000] = &[0; 1000];
            override input size: u32;
        }
    }
    assert_eq!(Kept::new([0; 1000]).address(), "middle/2");
    assert_eq!(Replaced::new(3).address(), "host/3");
    assert_eq!(size_of::<Replaced>(), 4);
}

#[test]
fn partials_meet_each_others_needs_by_type_and_by_name() {
    wirewrap::partial! {
        struct Greeting<'a> {
            needs logger: &'a dyn Logger;
            named needs url: &'static str;
            transient greeting: Vec<&'static str> = |url, logger: &dyn Logger| vec![url, logger.name()], with(url, logger);
        }
    }
    wirewrap::container! {
        struct App<'a> extends Greeting<'a>, Logging, Base {}
    }
    assert_eq!(App::new(0, [0; 1000]).greeting(), ["base", "console"]);
}

#[test]
fn a_need_is_passed_on_through_a_partial() {
    wirewrap::partial! {
        struct Passing<'a, B> extends Sensors<'a, B> where B: Bus {
            needs wire: &'a RefCell<B>;
        }
    }
    wirewrap::container! {
        struct App<'a> extends Passing<'a, Sim> {
            bus: RefCell<Sim> = || RefCell::new(Sim(5));
        }
    }
    let app = App::new();
    assert!(ptr::eq(app.thermo().0, app.bus()));
    assert!(App::GRAPH.to_string().contains("(singleton, from Sensors) -> bus, logger"));
}

#[test]
fn a_partial_takes_const_parameters_and_static_hosts() {
    wirewrap::partial! {
        struct Buffers<T, const N: usize>: 'static where T: Default + Copy {
            buffer: [T; N] = || [T::default(); N];
            alias slice: [T] = buffer;
            transient view: Option<&'static [T]> = Some::<&[T]>;
        }
    }
    wirewrap::container! {
        struct App: 'static extends Buffers<u8, 3>, Logging {}
    }
    assert_eq!(Box::leak(Box::new(App::new())).view(), Some(&[0; 3][..]));
}

#[test]
fn an_input_that_overrides_in_a_partial_is_a_parameter_of_its_host() {
    wirewrap::partial! { struct Inputs { input a: u8; input b: u16; } }
    wirewrap::partial! { struct Replaced extends Inputs { override input a: u8; } }
    wirewrap::container! { struct App extends Replaced { input c: u32; } }
    let app = App::new(2, 1, 3);
    assert_eq!((*app.a(), *app.b(), *app.c()), (1, 2, 3));
}
