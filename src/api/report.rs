//! Errors for a header whose error type is a catch-all, which is not itself an `Error`.

use core::{error::Error, fmt, ops::Deref};

use super::error::{ShutdownError, StartError, StartFailure};

/// Makes `?` work on a start or shutdown whose error type is `anyhow::Error`, `eyre::Report` or a
/// boxed `dyn Error`.
///
/// ```
/// use std::error::Error;
///
/// wirewrap::container! {
///     struct App -> Box<dyn Error> {
///         try port: u16 = || "eighty".parse::<u16>();
///     }
/// }
///
/// fn port() -> Result<u16, Box<dyn Error>> {
///     Ok(*App::new().start().map_err(wirewrap::report)?.port())
/// }
///
/// let error = port().unwrap_err();
/// assert_eq!(error.to_string(), "`port` failed to start");
/// assert_eq!(error.source().unwrap().to_string(), "invalid digit found in string");
/// ```
///
/// To anyhow and eyre the result is a new error: their `downcast_ref` does not find the cause, and
/// the backtrace starts at the `?`. To keep both, take the `cause` out of the [`StartError`] or
/// [`ShutdownError`], and add the binding's name to it with `context` or `wrap_err`. The manual's
/// page on the lifecycle shows how, under "Reporting an error".
pub fn report<E>(error: impl Into<Report<E>>) -> Report<E> {
    error.into()
}

/// What [`report`] returns: an `Error` that names the binding, and has the cause as its `source`.
#[derive(Debug)]
pub struct Report<E>(Failure<E>);

#[derive(Debug)]
enum Failure<E> {
    Start(StartError<E>),
    Shutdown(ShutdownError<E>),
}

impl<E> From<StartError<E>> for Report<E> {
    fn from(error: StartError<E>) -> Self {
        Self(Failure::Start(error))
    }
}

impl<E> From<StartFailure<E>> for Report<E> {
    fn from(failure: StartFailure<E>) -> Self {
        Self(Failure::Start(failure.into()))
    }
}

impl<E> From<ShutdownError<E>> for Report<E> {
    fn from(error: ShutdownError<E>) -> Self {
        Self(Failure::Shutdown(error))
    }
}

impl<E> fmt::Display for Report<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Failure::Start(StartError::Failed { binding, .. }) => write!(out, "`{binding}` failed to start"),
            Failure::Start(other) => out.write_str(other.parts().0),
            Failure::Shutdown(error) => write!(out, "`{}` failed to shut down", error.binding),
        }
    }
}

impl<E: Deref<Target: AnyError> + fmt::Debug> Error for Report<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        let cause: &E = match &self.0 {
            Failure::Start(error) => error.parts().1?,
            Failure::Shutdown(error) => &error.cause,
        };
        Some(cause.as_error())
    }
}

/// `dyn Error`, with or without `Send` and `Sync`.
pub trait AnyError: 'static {
    fn as_error(&self) -> &(dyn Error + 'static);
}

macro_rules! any_error {
    ($($object:ty,)*) => {$(
        impl AnyError for $object {
            #[inline]
            fn as_error(&self) -> &(dyn Error + 'static) {
                self
            }
        }
    )*};
}

any_error!(dyn Error, dyn Error + Send, dyn Error + Send + Sync,);
