use std::ptr;
use std::rc::Rc;

use crate::support::*;

struct Config {
    baud: u32,
}

struct Users<'a> {
    logger: &'a dyn Logger,
    config: &'a Config,
    retries: u8,
}

impl<'a> Users<'a> {
    fn new(logger: &'a dyn Logger, config: &'a Config, retries: u8) -> Self {
        noted("users", Self { logger, config, retries })
    }
}

struct Query<'a>(&'a Users<'a>);

wirewrap::container! {
    struct App<'a> {
        transient query: Query<'a> = |users| noted("query", Query(users));
        users: Users<'a> = Users::new;
        singleton logger: Console as dyn Logger = || noted("logger", Console);
        input config: Config;
        const retries: u8 = 1 + 2;
        transient baud: u32 = |config: &Config| config.baud;
    }
}

#[test]
fn singletons_are_built_once_on_first_use_and_transients_each_time() {
    let app = App::new(Config { baud: 9600 });
    assert!(events().is_empty());
    let (first, second) = (app.query(), app.query());
    assert_eq!(events(), ["logger", "users", "query", "query"]);
    assert!(ptr::eq(first.0, second.0));
}

#[test]
fn constructors_get_inputs_constants_and_traits() {
    let app = App::new(Config { baud: 9600 });
    let users = app.users();
    assert_eq!((users.logger.name(), users.retries, app.baud()), ("console", 3, 9600));
    assert!(ptr::eq(users.config, app.config()));
}

#[test]
fn resolve_goes_by_key_and_accessors_keep_the_concrete_type() {
    let app = App::new(Config { baud: 1 });
    let logger: &dyn Logger = app.resolve();
    let concrete: &Console = app.logger();
    assert!(ptr::addr_eq(logger, concrete));
    assert!(ptr::eq(app.resolve::<&Users>(), app.users()));
    assert_eq!(app.resolve::<u8>(), 3);
}

#[test]
fn debug_shows_which_singletons_are_built() {
    let app = App::new(Config { baud: 1 });
    app.logger();
    assert_eq!(format!("{app:?}"), "App { users: not built, logger: built }");
}

#[test]
fn shared_bindings_are_cloned_and_then_wraps_in_order() {
    struct Owner(Rc<dyn Logger>, Rc<u8>);
    wirewrap::container! {
        struct Shared {
            shared logger: Rc<Console> as Rc<dyn Logger> = || noted("logger", Console), then(Rc::new);
            shared input id: Rc<u8>;
            shared alias concrete: Rc<Console> = logger;
            transient owner: Owner = Owner;
            transient text: String = || 20, then(|n| n + 1), then(|n: i32| format!("{}", n * 2));
            transient boxed: Box<Console> as Box<dyn Logger> = || Console, then(Box::new);
        }
    }
    let app = Shared::new(Rc::new(7));
    let (a, b) = (app.owner(), app.owner());
    assert_eq!(events(), ["logger"]);
    assert!(Rc::ptr_eq(&a.0, &b.0) && Rc::ptr_eq(&a.1, &app.id()) && Rc::ptr_eq(&app.concrete(), &app.logger()));
    assert_eq!(app.text(), "42");
    assert_eq!(app.resolve::<Box<dyn Logger>>().name(), "console");
}

#[test]
fn an_alias_is_the_same_instance_under_another_key() {
    struct Uart(u8);
    impl Logger for Uart {
        fn name(&self) -> &'static str {
            "uart"
        }
    }
    wirewrap::container! {
        struct Aliased<'a> {
            alias again: dyn Logger + Sync = sync;
            uart: Uart = || noted("uart", Uart(1));
            alias logger: dyn Logger = uart;
            named alias sync: dyn Logger + Sync = uart;
        }
    }
    let app = Aliased::new();
    assert!(ptr::addr_eq(app.resolve::<&dyn Logger>(), app.uart()) && ptr::addr_eq(app.again(), app.uart()));
    assert_eq!((app.uart().0, events()), (1, vec!["uart"]));
}

#[test]
fn with_picks_arguments_by_name() {
    struct Client<'a>(&'static str, u8, &'a String, &'a dyn Logger);
    wirewrap::container! {
        struct Named<'a> {
            named const api: &'static str = "api";
            named const cdn: &'static str = "cdn";
            named input token: String;
            const retries: u8 = 2;
            logger: Console as dyn Logger = || Console;
            client: Client<'a> = Client, with(cdn, _, token, logger);
            named transient other: Client<'a> = Client, with(api, retries, token, _,);
        }
    }
    let app = Named::new("secret".into());
    let client = app.client();
    assert_eq!((client.0, client.1, client.2.as_str(), client.3.name()), ("cdn", 2, "secret", "console"));
    assert_eq!(app.other().0, "api");
}

#[test]
fn a_constructor_takes_up_to_sixteen_parameters() {
    struct Wide(u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u16);
    wirewrap::container! {
        struct App {
            const byte: u8 = 1;
            const word: u16 = 2;
            transient wide: Wide = Wide;
        }
    }
    let Wide(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) = App::new().wide();
    assert_eq!(([a, b, c, d, e, f, g, h, i, j, k, l, m, n, o], p), ([1; 15], 2));
}

#[test]
fn cfg_chooses_between_bindings_of_one_name() {
    wirewrap::container! {
        struct App {
            #[cfg(any())]
            logger: Missing as dyn Logger = Missing::new;
            /// The one that stays.
            #[cfg(test)]
            #[cfg(not(any()))]
            logger: Console as dyn Logger = || Console;
            #[cfg(any())]
            input absent: u8;
        }
    }
    wirewrap::container! {
        #[cfg(any())]
        struct App {
            broken: Missing = Missing;
        }
    }
    assert_eq!(App::new().logger().name(), "console");
    assert_eq!(App::GRAPH.bindings().count(), 1);
}

#[test]
fn a_constructor_that_panics_can_be_tried_again() {
    wirewrap::container! {
        struct App {
            input fail: std::cell::Cell<bool>;
            steady: u8 = || noted("steady", 1);
            flaky: u16 = |fail: &std::cell::Cell<bool>, _: &u8| if fail.replace(false) { panic!("not yet") } else { 2 };
        }
    }
    let app = App::new(true.into());
    assert_eq!(panic_of(|| app.flaky()), "not yet");
    assert_eq!((*app.steady(), *app.flaky(), events()), (1, 2, vec!["steady"]));
}

#[test]
fn a_closure_without_types_fills_fields() {
    struct Data<'a> {
        logger: &'a dyn Logger,
        retries: u8,
    }
    wirewrap::container! {
        struct App<'a> {
            data: Data<'a> = |logger, retries| Data { logger, retries };
            logger: Console as dyn Logger = || Console;
            const retries: u8 = 3;
            empty: Vec<u8> = Default::default;
            wide: u32 = |retries: u8| retries, then(Into::into);
        }
    }
    let app = App::new();
    assert_eq!((app.data().logger.name(), app.data().retries, app.empty().len(), *app.wide()), ("console", 3, 0, 3));
}
