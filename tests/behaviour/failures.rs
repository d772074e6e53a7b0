//! Hooks that fail, and the ways to report an error.

use std::error::Error;

use wirewrap::{ShutdownError, StartError};

use crate::support::*;

#[derive(Debug)]
struct Full;

impl From<Full> for Fault {
    fn from(_: Full) -> Self {
        Self("full")
    }
}

struct Db(bool);

impl Db {
    fn close(&self) -> Result<(), Full> {
        noted("db", if self.0 { Err(Full) } else { Ok(()) })
    }

    async fn flush(&self) -> Result<(), Fault> {
        pause().await;
        noted("flush", if self.0 { Err(Fault("stuck")) } else { Ok(()) })
    }
}

wirewrap::partial! {
    struct Storage -> Full {
        shared input fail: bool, dispose(|_| note("input"));
        eager db: Db = Db, dispose(try Db::close);
    }
}

#[test]
fn shutdown_runs_every_hook_and_returns_the_first_error() {
    wirewrap::container! {
        struct App extends Storage -> Fault {
            named eager queue: Db = Db, dispose(try async Db::flush);
            named idle: Db = Db, dispose(try |_| Err(Fault("never built")));
        }
    }
    let app = App::new(true);
    block_on(app.start()).unwrap();
    let error: ShutdownError<Fault> = block_on(app.shutdown()).unwrap_err();
    assert_eq!((error.binding, error.cause, events()), ("queue", Fault("stuck"), vec!["flush", "db", "input"]));
    assert_eq!(error.to_string(), "`queue` failed to shut down: stuck");
    assert!(error.source().unwrap().is::<Fault>());
    assert!(block_on(app.shutdown()).is_ok() && events().is_empty());

    assert!(block_on(async { App::new(false).start().await.unwrap().shutdown().await }).is_ok());
    assert_eq!(events(), ["flush", "db", "input"]);
}

#[test]
fn a_partials_error_is_converted_and_an_overridden_hook_is_gone() {
    wirewrap::container! {
        struct Real extends Storage -> Fault {}
    }
    wirewrap::container! {
        struct Mocked extends Storage -> Fault {
            override eager db: Db = Db;
        }
    }
    let error = Real::new(true).start().unwrap().shutdown().unwrap_err();
    assert_eq!((error.binding, error.cause, events()), ("db", Fault("full"), vec!["db", "input"]));
    assert!(Mocked::new(true).start().unwrap().shutdown().is_ok());
    assert_eq!(events(), ["input"]);
}

#[test]
fn a_failed_start_reports_its_own_error_and_not_a_hooks() {
    wirewrap::container! {
        struct App extends Storage -> Fault {
            try port: u16 = || Err::<u16, _>(Fault("taken"));
        }
    }
    assert_eq!(App::new(true).start().err(), Some(StartError::Failed { binding: "port", cause: Fault("taken") }));
    assert_eq!(events(), ["db", "input"]);
}

#[test]
fn a_childs_hook_may_use_a_question_mark() {
    wirewrap::container! {
        struct Root extends Storage -> Fault {}
    }
    wirewrap::container! {
        struct Child<'a, 'p> -> Fault {
            parent root: &'p Root<wirewrap::Started>;
            named input session: Db, dispose(try |session| {
                session.close()?;
                Ok(())
            });
        }
    }
    let root = Root::new(false);
    let error = Child::new(root.start().unwrap(), Db(true)).shutdown().unwrap_err();
    assert_eq!((error.binding, error.cause, events()), ("session", Fault("full"), vec!["db"]));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn a_shutdown_that_can_fail_may_be_spawned() {
    wirewrap::container! {
        struct App: Sync extends Storage -> Fault {
            named eager queue: Db = Db, dispose(try async Db::flush);
        }
    }
    assert_eq!(spawn(async { App::new(true).start().await.unwrap().shutdown().await }).unwrap_err().binding, "queue");
}

#[test]
fn the_parts_of_a_start_error() {
    assert_eq!(StartError::Failed { binding: "db", cause: 5 }.parts(), ("db", Some(&5)));
    for error in [StartError::<u8>::InProgress, StartError::Aborted, StartError::ShutDown] {
        assert_eq!(error.parts(), (error.to_string().as_str(), None));
    }
}

fn chain(error: &(dyn Error + 'static)) -> Vec<String> {
    std::iter::successors(Some(error), |error: &&(dyn Error + 'static)| (*error).source()).map(ToString::to_string).collect()
}

#[test]
fn report_passes_an_anyhow_error_on_with_each_cause_said_once() {
    use anyhow::Context;

    wirewrap::container! {
        struct App -> anyhow::Error {
            shared input fail: bool;
            try db: Db = |fail: bool| if fail { Err(Fault("refused")).context("connecting") } else { Ok(Db(true)) },
                dispose(try async Db::flush);
        }
    }
    async fn serve(fail: bool) -> anyhow::Result<()> {
        let app = App::new(fail).into_started().await.map_err(wirewrap::report)?;
        app.shutdown().await.map_err(wirewrap::report)?;
        Ok(())
    }
    assert_eq!(format!("{:#}", block_on(serve(true)).unwrap_err()), "`db` failed to start: connecting: refused");
    let error = block_on(serve(false)).unwrap_err();
    assert_eq!(format!("{error:#}"), "`db` failed to shut down: stuck");
    assert!(error.root_cause().is::<Fault>());
}

#[test]
fn report_passes_a_boxed_error_on_whether_or_not_it_is_send() {
    macro_rules! boxed {
        ($error:ty) => {{
            wirewrap::container! {
                struct App -> $error {
                    try port: u16 = || Err::<u16, _>(Fault("taken"));
                }
            }
            let app = App::new();
            let serve = || -> Result<u16, $error> { Ok(*app.start().map_err(wirewrap::report)?.port()) };
            assert_eq!(chain(&*serve().unwrap_err()), ["`port` failed to start", "taken"]);
            assert_eq!(chain(&*serve().unwrap_err()), [StartError::<Fault>::Aborted.to_string()]);
        }};
    }
    boxed!(Box<dyn Error>);
    boxed!(Box<dyn Error + Send + Sync>);
}
