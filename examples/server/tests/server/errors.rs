//! `?` on a start or a shutdown, with each of the usual catch-all errors.

use std::error::Error;
use std::{fmt, io, ptr};

use notes::wiring::start_error;
use wirewrap::{StartError, StartFailure};

/// An error with a cause of its own.
#[derive(Debug)]
struct Unreachable(io::Error);

impl fmt::Display for Unreachable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("the database is unreachable")
    }
}

impl Error for Unreachable {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.0)
    }
}

struct Db;

impl Db {
    fn new(up: bool) -> Result<Self, Unreachable> {
        if up { Ok(Self) } else { Err(Unreachable(io::Error::other("refused"))) }
    }

    fn close(&self) -> Result<(), Unreachable> {
        Err(Unreachable(io::Error::other("reset")))
    }
}

fn chain(error: &(dyn Error + 'static)) -> Vec<String> {
    std::iter::successors(Some(error), |&error| error.source()).map(ToString::to_string).collect()
}

macro_rules! catch_all {
    ($($name:ident: $error:ty,)*) => {$(
        #[test]
        fn $name() {
            wirewrap::container! {
                struct App -> $error {
                    shared input up: bool;
                    try db: Db, dispose(try Db::close);
                }
            }

            fn run(up: bool) -> Result<(), $error> {
                let app = App::new(up).into_started().map_err(wirewrap::report)?;
                app.shutdown().map_err(wirewrap::report)?;
                Ok(())
            }

            assert_eq!(chain(&*run(false).unwrap_err()), ["`db` failed to start", "the database is unreachable", "refused"]);
            assert_eq!(chain(&*run(true).unwrap_err()), ["`db` failed to shut down", "the database is unreachable", "reset"]);
        }
    )*};
}

catch_all! {
    anyhow_has_the_binding_and_each_cause_once: anyhow::Error,
    eyre_has_the_binding_and_each_cause_once: eyre::Report,
    a_box_has_the_binding_and_each_cause_once: Box<dyn Error>,
    a_box_for_threads_has_the_binding_and_each_cause_once: Box<dyn Error + Send + Sync>,
}

wirewrap::container! {
    struct Failing -> anyhow::Error {
        move input error: anyhow::Error;
        try db: Db = |error: anyhow::Error| Err::<Db, _>(error);
    }
}

#[test]
fn start_error_keeps_the_downcast_and_the_backtrace() {
    let cause = anyhow::Error::new(Unreachable(io::Error::other("refused")));
    // The address tells one backtrace from another even if capturing is off.
    let backtrace = ptr::from_ref(cause.backtrace());
    let error = Failing::new(cause).into_started().map_err(start_error).err().unwrap();
    assert_eq!(chain(&*error), ["`db` failed to start", "the database is unreachable", "refused"]);
    assert!(error.is::<Unreachable>());
    assert!(ptr::eq(error.backtrace(), backtrace));
}

#[test]
fn start_error_takes_the_other_failures_too() {
    assert_eq!(chain(&*start_error(StartError::ShutDown)), ["the container has been shut down"]);
    let eager = StartFailure { binding: "db", cause: anyhow::anyhow!("refused") };
    assert_eq!(chain(&*start_error(eager.into())), ["`db` failed to start", "refused"]);
}

#[test]
fn wrap_err_does_for_eyre_what_context_does_for_anyhow() {
    wirewrap::container! {
        struct App -> eyre::Report {
            shared input up: bool;
            try db: Db;
        }
    }

    let Err(StartError::Failed { binding, cause }) = App::new(false).into_started() else { panic!("it started") };
    let handler = ptr::from_ref(cause.handler());
    let error = cause.wrap_err(format!("`{binding}` failed to start"));
    assert!(error.is::<Unreachable>());
    // The handler is what holds the backtrace.
    assert!(ptr::addr_eq(error.handler(), handler));
}

#[test]
fn after_report_the_cause_is_only_in_the_chain() {
    let cause = anyhow::Error::new(Unreachable(io::Error::other("refused")));
    let backtrace = ptr::from_ref(cause.backtrace());
    let error = anyhow::Error::from(Failing::new(cause).into_started().map_err(wirewrap::report).err().unwrap());
    assert!(!error.is::<Unreachable>() && error.chain().any(|cause| cause.is::<Unreachable>()));
    assert!(!ptr::eq(error.backtrace(), backtrace));
}
