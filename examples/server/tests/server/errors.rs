//! `?` on a start or a shutdown, with each of the usual catch-all errors.

use std::error::Error;
use std::{fmt, io};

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
