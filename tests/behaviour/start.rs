use std::error::Error;
use std::fmt;
use std::pin::pin;
use std::task::Poll;

use wirewrap::{StartError, Started};

use crate::support::*;

#[derive(Debug, PartialEq)]
struct Refused;

impl fmt::Display for Refused {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("refused")
    }
}

impl Error for Refused {}

#[derive(Debug, PartialEq)]
struct Timeout;

impl From<Timeout> for Refused {
    fn from(_: Timeout) -> Self {
        Self
    }
}

struct Db;
struct Cache;
struct Server;

#[test]
fn start_builds_dependencies_first_and_otherwise_in_listed_order() {
    wirewrap::container! {
        struct App {
            eager server: Server = |_: &Cache, _: u8| noted("server", Server);
            eager clock: u16 = || noted("clock", 0);
            cache: Cache = |_: &Db| noted("cache", Cache);
            transient port: u8 = || noted("port", 80);
            db: Db = || noted("db", Db);
            lazy: u32 = || noted("lazy", 0);
        }
    }
    let app = App::new();
    assert!(app.started().is_none());
    let started: &App<Started> = app.start();
    assert_eq!(events(), ["db", "cache", "port", "server", "clock"]);
    started.server();
    assert!(std::ptr::eq(app.start(), started) && app.started().is_some() && events().is_empty());
    assert_eq!(format!("{app:?}"), "App { server: built, clock: built, cache: built, db: built, lazy: not built }");
}

wirewrap::partial! {
    struct Storage -> Timeout {
        needs fail: bool;
        eager db: Db = || noted("db", Db), dispose(|_| note("close db"));
        try cache: Box<Cache> = |_: &Db, fail: bool| if fail { Err(Timeout) } else { Ok(Cache) }, then(Box::new);
    }
}

wirewrap::container! {
    struct Fallible extends Storage -> Refused {
        shared input fail: bool;
        eager server: Server = || noted("server", Server), dispose(|_| note("stop server"));
    }
}

#[test]
fn a_failed_start_names_the_binding_disposes_and_is_final() {
    let app = Fallible::new(true);
    let error = app.start().unwrap_err();
    assert_eq!(error, StartError::Failed { binding: "cache", cause: Refused });
    assert_eq!(error.to_string(), "`cache` failed to start: refused");
    assert!(error.source().unwrap().is::<Refused>());
    assert_eq!(events(), ["db", "close db"]);
    assert_eq!(app.start().unwrap_err(), StartError::Aborted);
    app.shutdown();
    assert!(events().is_empty() && app.started().is_none());
}

#[test]
fn a_start_after_shutdown_fails() {
    let app = Fallible::new(false);
    app.start().unwrap().shutdown();
    assert_eq!(events(), ["db", "server", "stop server", "close db"]);
    assert_eq!(app.start().unwrap_err(), StartError::ShutDown);
}

async fn connect(_: &Db) -> Result<Cache, Timeout> {
    pause().await;
    Ok(noted("cache", Cache))
}

wirewrap::container! {
    struct Async<'a> -> Refused {
        async server: Server = async |_: &Cache| noted("server", Server);
        async try cache: Cache = connect, dispose(async |_| { pause().await; note("flush") });
        db: Db = || noted("db", Db), dispose(|_| note("close db"));
    }
}

#[test]
fn an_async_start_awaits_each_constructor() {
    let app = Async::new();
    let app = block_on(app.start()).unwrap();
    assert_eq!(events(), ["db", "cache", "server"]);
    block_on(app.shutdown());
    assert_eq!(events(), ["flush", "close db"]);
}

#[test]
fn a_second_start_at_once_fails_and_the_first_goes_on() {
    let app = Async::new();
    let mut first = pin!(app.start());
    assert!(poll_once(first.as_mut()).is_pending());
    assert_eq!(block_on(app.start()).unwrap_err(), StartError::InProgress);
    block_on(app.shutdown());
    assert!(matches!(poll_once(first), Poll::Ready(Ok(_))));
    assert_eq!(events(), ["db", "cache", "server"]);
}

#[test]
fn a_cancelled_start_is_final_and_can_be_shut_down() {
    let app = Async::new();
    assert!(poll_once(pin!(app.start())).is_pending());
    assert_eq!(block_on(app.start()).unwrap_err(), StartError::Aborted);
    block_on(app.shutdown());
    assert_eq!(events(), ["db", "close db"]);
}

#[test]
fn a_start_that_panicked_is_final() {
    wirewrap::container! {
        struct App {
            eager db: Db = || -> Db { panic!("no disk") };
        }
    }
    let app = App::new();
    assert_eq!(panic_of(|| app.start()), "no disk");
    assert_eq!(panic_of(|| app.start()), "`start` is still running, was cut short, or follows `shutdown`");
}

#[test]
fn a_child_starts_on_a_started_parent() {
    wirewrap::container! {
        struct Child<'a, 'p> -> Refused {
            parent app: &'p Fallible<Started>;
            inherit db: &'p Db;
            try session: u8 = |_: &Db| Ok::<_, Refused>(5);
        }
    }
    let app = Fallible::new(false);
    let child = Child::new(app.start().unwrap());
    let child = child.start().unwrap();
    assert_eq!((*child.session(), child.fail()), (5, false));
}
