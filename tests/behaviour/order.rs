//! Marked bindings start in listed order, each just after what it needs. Shutdown is the reverse.

use crate::support::*;

struct Config;
struct Clocks;
struct Uart;

fn clocks(_: &Config) -> Clocks {
    noted("clocks", Clocks)
}

fn uart() -> Uart {
    noted("uart", Uart)
}

const UP_AND_DOWN: [&str; 4] = ["clocks", "uart", "uart off", "clocks off"];

/// Lists one binding before, between and after two marked ones, of which the first takes it.
macro_rules! anywhere {
    ($test:ident [$($bound:tt)*] ($($argument:expr)?) $($line:tt)*) => {
        #[test]
        fn $test() {
            anywhere!(@one [$($bound)*] ($($argument)?) [$($line)*] [] []);
            anywhere!(@one [$($bound)*] ($($argument)?) [] [$($line)*] []);
            anywhere!(@one [$($bound)*] ($($argument)?) [] [] [$($line)*]);
        }
    };
    (@one [$($bound:tt)*] ($($argument:expr)?) [$($before:tt)*] [$($between:tt)*] [$($after:tt)*]) => {{
        wirewrap::container! {
            struct App $($bound)* {
                $($before)*
                eager clocks: Clocks = clocks, dispose(|_| note("clocks off"));
                $($between)*
                eager uart: Uart = uart, dispose(|_| note("uart off"));
                $($after)*
            }
        }
        App::new($($argument)?).start().shutdown();
        assert_eq!(events(), UP_AND_DOWN);
    }};
}

anywhere!(an_input_may_be_anywhere [] (Config) input config: Config;);
anywhere!(a_constant_may_be_anywhere [] () const config: &'static Config = &Config;);
anywhere!(an_unmarked_singleton_may_be_anywhere [] () config: Config = || Config;);
anywhere!(a_transient_may_be_anywhere [] () transient config: &'static Config = || &Config;);
anywhere!(a_lazy_move_may_be_anywhere [] () move config: &'static Config = || &Config;);
anywhere!(an_alias_may_be_anywhere [] (Config) alias config: Config = given; named input given: Config;);
#[cfg(any(feature = "std", feature = "critical-section"))]
anywhere!(so_it_is_with_sync [: Sync] (Config) input config: Config;);

wirewrap::partial! {
    struct Power<'a> {
        eager clocks: Clocks = clocks, dispose(|_| note("clocks off"));
        needs config: &'a Config;
    }
}

wirewrap::partial! {
    struct Serial {
        eager uart: Uart = uart, dispose(|_| note("uart off"));
    }
}

#[test]
fn a_need_that_the_host_meets_does_not_reorder_partials() {
    wirewrap::container! {
        struct App<'a> extends Power<'a>, Serial {
            input config: Config;
        }
    }
    App::new(Config).start().shutdown();
    assert_eq!(events(), UP_AND_DOWN);
}

#[test]
fn nor_does_an_override_of_an_unmarked_dependency() {
    wirewrap::partial! {
        struct Board<'a> extends Power<'a>, Serial {
            config: Config = || noted("real config", Config);
        }
    }
    wirewrap::container! {
        struct App<'a> extends Board<'a> {
            override config: Config = || noted("config", Config), dispose(|_| note("config off"));
        }
    }
    App::new().start().shutdown();
    assert_eq!(events(), [&["config"][..], &UP_AND_DOWN, &["config off"]].concat());
}

#[test]
fn nor_does_what_a_child_inherits() {
    wirewrap::container! {
        struct Root {
            input config: Config;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> extends Power<'a>, Serial {
            inherit config: &'a Config;
            parent root: &'p Root;
        }
    }
    let root = Root::new(Config);
    Child::new(&root).start().shutdown();
    assert_eq!(events(), UP_AND_DOWN);
}

#[test]
fn a_marked_dependency_comes_just_before_its_first_user() {
    wirewrap::container! {
        struct App -> Fault {
            eager first: u8 = |_: &u64, _: &u32| noted("first", 0);
            try second: u16 = || noted("second", Ok::<u16, Fault>(0));
            async third: u32 = async || noted("third", 0);
            eager fourth: u64 = || noted("fourth", 0);
        }
    }
    block_on(App::new().start()).unwrap();
    assert_eq!(events(), ["third", "fourth", "first", "second"]);
}

#[test]
fn an_unmarked_singleton_is_not_built_before_it_is_needed() {
    wirewrap::container! {
        struct App {
            late: u8 = || noted("late", 0), dispose(|_| note("late off"));
            eager first: u16 = || noted("first", 0), dispose(|_| note("first off"));
            eager second: u32 = |_: &u8| noted("second", 0), dispose(|_| note("second off"));
        }
    }
    App::new().start().shutdown();
    assert_eq!(events(), ["first", "late", "second", "second off", "late off", "first off"]);
}

#[test]
fn a_lazy_dependent_is_shut_down_before_what_start_built() {
    wirewrap::container! {
        struct App {
            user: u8 = |_: &Uart| 0, dispose(|_| note("user off"));
            input config: Config;
            eager clocks: Clocks = clocks, dispose(|_| note("clocks off"));
            eager uart: Uart = uart, dispose(|_| note("uart off"));
        }
    }
    let app = App::new(Config);
    app.start().user();
    app.shutdown();
    assert_eq!(events(), ["clocks", "uart", "user off", "uart off", "clocks off"]);
}
