//! A start that is dropped or panics. Where nothing is left to call `shutdown` on, it runs the hooks that need no awaiting.

use std::future::pending;
use std::pin::pin;

use crate::support::*;

fn cancel(start: impl Future) {
    assert!(poll_once(pin!(start)).is_pending());
}

fn explode() {
    panic!("on fire");
}

wirewrap::partial! {
    struct Services -> Fault {
        input log: u8, dispose(|_| note("log off"));
        eager cache: u16 = |_: &u32| 0, dispose(try |_| noted("cache off", Err::<(), _>(Fault("ignored"))));
        eager pool: u32 = || 0, dispose(|_| note("pool off"));
        eager link: u64 = || 0, dispose(async |_| note("link off"));
        eager move rail: Loud<0> = || Loud("-rail");
        async run stop = pending::<()>;
        eager late: i8 = || 0, dispose(|_| note("never built"));
    }
}

wirewrap::partial! {
    struct Burning extends Services {
        override run stop = explode;
    }
}

const HOOKS_AND_DROP: [&str; 4] = ["cache off", "pool off", "log off", "-rail"];

/// The same tests for a start that waits for ever and for one that panics.
macro_rules! forms {
    ($module:ident, $Partial:ident, $interrupt:expr) => {
        mod $module {
            use super::*;

            #[test]
            fn an_eager_container_runs_them_before_it_drops_anything() {
                wirewrap::container! { struct App: Eager extends $Partial -> Fault {} }
                let mut app = App::new();
                $interrupt(app.start(0));
                assert_eq!(events(), HOOKS_AND_DROP);
            }

            #[test]
            fn so_does_into_started() {
                wirewrap::container! { struct App extends $Partial -> Fault {} }
                $interrupt(App::new(0).into_started());
                assert_eq!(events(), HOOKS_AND_DROP);
            }

            #[test]
            fn and_a_container_with_mut() {
                wirewrap::container! { struct App<'a> extends $Partial -> Fault { mut buffer: [u8; 2]; } }
                {
                    let mut app = App::new(0);
                    $interrupt(app.start());
                    assert_eq!(events(), HOOKS_AND_DROP[..3]);
                }
                assert_eq!(events(), HOOKS_AND_DROP[3..]);
            }

            #[test]
            fn and_a_static_one() {
                wirewrap::container! { struct App: Eager + 'static extends $Partial -> Fault {} }
                $interrupt(Box::leak(Box::new(App::new())).start(0));
                assert_eq!(events(), HOOKS_AND_DROP);
            }

            #[cfg(any(feature = "std", feature = "critical-section"))]
            #[test]
            fn and_one_that_threads_share() {
                wirewrap::container! { struct App: Sync extends $Partial -> Fault {} }
                $interrupt(App::new(0).into_started());
                assert_eq!(events(), HOOKS_AND_DROP);
            }

            #[test]
            fn a_plain_start_leaves_every_hook_to_shutdown() {
                wirewrap::container! { struct App extends $Partial -> Fault {} }
                let app = App::new(0);
                $interrupt(app.start());
                assert!(events().is_empty());
                assert_eq!(block_on(app.shutdown()).unwrap_err().binding, "cache");
                assert_eq!(events(), ["link off", "cache off", "pool off", "log off"]);
            }
        }
    };
}

fn must_panic(start: impl Future) {
    assert_eq!(panic_of(|| block_on(start)), "on fire");
}

forms!(dropped, Services, cancel);
forms!(panicked, Burning, must_panic);

#[test]
fn a_synchronous_start_that_panics_runs_them_too() {
    wirewrap::partial! {
        struct Brief {
            eager rail: Loud<0> = || Loud("-rail"), dispose(|_| note("rail off"));
            run stop = explode;
        }
    }
    wirewrap::container! { struct Built: Eager extends Brief {} }
    wirewrap::container! { struct Owned extends Brief {} }
    wirewrap::container! { struct Lending<'a> extends Brief { mut buffer: [u8; 2]; } }
    let starts: [fn(); 3] = [|| _ = Built::new().start(), || _ = Owned::new().into_started(), || _ = Lending::new().start()];
    for start in starts {
        assert_eq!((panic_of(start), events()), ("on fire".into(), vec!["rail off", "-rail"]));
    }
}

#[test]
fn a_start_that_succeeds_runs_none() {
    wirewrap::partial! {
        struct Quick extends Services {
            override async run stop = pause;
            omit rail;
        }
    }
    wirewrap::container! { struct Built: Eager extends Quick -> Fault {} }
    wirewrap::container! { struct Owned extends Quick -> Fault {} }
    wirewrap::container! { struct Lending<'a> extends Quick -> Fault { mut buffer: [u8; 2]; } }
    assert!(block_on(Built::new().start(0)).is_ok());
    assert!(block_on(Owned::new(0).into_started()).is_ok());
    assert!(block_on(Lending::new(0).start()).is_ok());
    assert!(events().is_empty());
}

wirewrap::partial! {
    struct Failing extends Services -> Fault {
        override try async run stop = async || Err::<(), _>(Fault("timed out"));
    }
}

#[test]
fn one_that_fails_runs_them_all_once() {
    wirewrap::container! { struct Built: Eager extends Failing -> Fault {} }
    wirewrap::container! { struct Owned extends Failing -> Fault {} }
    wirewrap::container! { struct Lending<'a> extends Failing -> Fault { mut buffer: [u8; 2]; } }
    assert!(block_on(Built::new().start(0)).is_err());
    assert!(block_on(Owned::new(0).into_started()).is_err());
    assert!(block_on(Lending::new(0).start()).is_err());
    assert_eq!(events(), ["link off", "cache off", "pool off", "log off", "-rail"].repeat(3));
}

#[test]
fn one_that_is_dropped_while_it_awaits_a_hook_runs_the_rest() {
    wirewrap::partial! {
        struct Stuck extends Failing {
            override eager link: u64 = || 0, dispose(async |_| noted("link closing", pending::<()>()).await);
        }
    }
    wirewrap::container! { struct Built: Eager extends Stuck -> Fault {} }
    wirewrap::container! { struct Owned extends Stuck -> Fault {} }
    cancel(Built::new().start(0));
    cancel(Owned::new(0).into_started());
    assert_eq!(events(), ["link closing", "cache off", "pool off", "log off", "-rail"].repeat(2));
}
