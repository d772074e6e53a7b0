//! `async` awaits whatever `.await` does: here a builder, which is `IntoFuture` and no future.

use std::future::{IntoFuture, Ready, ready};

use crate::support::*;

struct Builder<T>(&'static str, T);

impl<T> IntoFuture for Builder<T> {
    type Output = T;
    type IntoFuture = Ready<T>;

    fn into_future(self) -> Ready<T> {
        ready(noted(self.0, self.1))
    }
}

struct Client<'a>(&'a u8);

impl<'a> Client<'a> {
    fn new(pool: &'a u8) -> Builder<Self> {
        Builder("client", Self(pool))
    }
}

fn dial(port: u16, pool: &u8) -> Builder<Result<u16, Fault>> {
    Builder("dial", if port == 0 { Err(Fault("refused")) } else { Ok(port + u16::from(*pool)) })
}

fn close(pool: &u8) -> Builder<()> {
    assert_eq!(*pool, 1);
    Builder("close", ())
}

wirewrap::partial! {
    struct Services<'a> -> Fault {
        named shared input port: u16;
        async pool: u8 = || Builder("pool", 1), dispose(async close);
        async client: Client<'a>, dispose(try async hang_up);
        try async shared line: u32 = dial, with(port, _), then(u32::from);
        async (shared tx: i8, move rx: i16) = || Builder("split", (2, 3));
        async run greet = |_: &u8| Builder("greet", ());
        try async run check = || Builder("check", Ok::<(), Fault>(()));
    }
}

fn hang_up(_: &Client) -> Builder<Result<(), Fault>> {
    Builder("hang up", Err(Fault("busy")))
}

const BUILT: [&str; 6] = ["pool", "client", "dial", "split", "greet", "check"];

#[test]
fn constructors_steps_and_hooks_may_return_one() {
    wirewrap::container! { struct App<'a> extends Services<'a> -> Fault {} }
    let app = App::new(80);
    let app = block_on(app.start()).unwrap();
    assert_eq!((*app.client().0, app.line(), app.tx(), app.rx(), events()), (1, 81, 2, Some(3), BUILT.into()));
    assert_eq!((block_on(app.shutdown()).unwrap_err().cause, events()), (Fault("busy"), vec!["hang up", "close"]));
}

#[test]
fn in_an_eager_container() {
    wirewrap::container! { struct App<'a>: Eager extends Services<'a> -> Fault {} }
    let mut app = App::new();
    let parts = block_on(app.start(80)).ok().unwrap();
    assert_eq!((*parts.client.0, parts.line, parts.tx, parts.rx, events()), (1, 81, 2, 3, BUILT.into()));
    assert_eq!((block_on(parts.shutdown.run()).unwrap_err().cause, events()), (Fault("busy"), vec!["hang up", "close"]));
}

#[test]
fn its_error_fails_the_start() {
    wirewrap::container! { struct App<'a> extends Services<'a> -> Fault {} }
    assert_eq!(block_on(App::new(0).start()).unwrap_err().parts(), ("line", Some(&Fault("refused"))));
    assert_eq!(events(), ["pool", "client", "dial", "hang up", "close"]);
}

#[test]
fn a_containers_own_binding_may_too() {
    wirewrap::container! {
        struct App {
            async pool: u8 = || Builder("pool", 1), dispose(async close);
            async move wide: u64 = |pool: &u8| Builder("wide", *pool), then(u64::from);
        }
    }
    let app = block_on(App::new().into_started());
    block_on(app.shutdown());
    assert_eq!((app.wide(), events()), (Some(1), vec!["pool", "wide", "close"]));
}
