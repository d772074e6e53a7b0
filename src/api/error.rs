//! Why a start or a shutdown failed.

use core::{error::Error, fmt};

/// Why `start` failed. `E` is the type after `->` in the container's header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StartError<E> {
    /// The constructor of a `try` binding returned an error.
    Failed {
        /// The binding's name.
        binding: &'static str,
        /// The constructor's error.
        cause: E,
    },
    /// Another call of `start` is still running.
    InProgress,
    /// An earlier start failed, panicked or was cancelled.
    Aborted,
    /// The container has been shut down.
    ShutDown,
}

impl<E> StartError<E> {
    /// The binding's name and its error or, if no constructor failed, what happened and `None`.
    ///
    /// This is for a logger that does without `core::fmt`: `defmt::error!("{}", error.parts())`.
    pub const fn parts(&self) -> (&'static str, Option<&E>) {
        match self {
            Self::Failed { binding, cause } => (binding, Some(cause)),
            Self::InProgress => ("the container is already being started", None),
            Self::Aborted => ("an earlier start of the container failed or was cancelled", None),
            Self::ShutDown => ("the container has been shut down", None),
        }
    }
}

impl<E: fmt::Display> fmt::Display for StartError<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts() {
            (binding, Some(cause)) => write!(out, "`{binding}` failed to start: {cause}"),
            (what_happened, None) => out.write_str(what_happened),
        }
    }
}

impl<E: Error + 'static> Error for StartError<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::Failed { cause, .. } => Some(cause),
            _ => None,
        }
    }
}

/// Why the `start` of an `Eager` container failed, which it can in one way only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StartFailure<E> {
    /// The binding's name.
    pub binding: &'static str,
    /// The constructor's error.
    pub cause: E,
}

impl<E> From<StartFailure<E>> for StartError<E> {
    #[inline]
    fn from(StartFailure { binding, cause }: StartFailure<E>) -> Self {
        Self::Failed { binding, cause }
    }
}

impl<E: fmt::Display> fmt::Display for StartFailure<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        StartError::Failed { binding: self.binding, cause: &self.cause }.fmt(out)
    }
}

impl<E: Error + 'static> Error for StartFailure<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.cause)
    }
}

/// The first `dispose(try ...)` hook that failed. `E` is the type after `->` in the container's header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShutdownError<E> {
    /// The binding's name.
    pub binding: &'static str,
    /// The hook's error.
    pub cause: E,
}

impl<E: fmt::Display> fmt::Display for ShutdownError<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "`{}` failed to shut down: {}", self.binding, self.cause)
    }
}

impl<E: Error + 'static> Error for ShutdownError<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.cause)
    }
}
