//! Start and shutdown: the two stages of a container, and what has happened to it so far.

use core::{error::Error, fmt};

/// The stage of a container whose `start` has succeeded, as in `App<'a, Started>`.
///
/// A container with `eager`, `try` or `async` bindings has its accessors in this stage only.
#[derive(Debug)]
pub enum Started {}

/// The stage in which `new` returns a container that has to be started. It is the default, so
/// `App<'a>` means `App<'a, Unstarted>`.
#[derive(Debug)]
pub enum Unstarted {}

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

impl<E: fmt::Display> fmt::Display for StartError<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Failed { binding, cause } => write!(out, "`{binding}` failed to start: {cause}"),
            Self::InProgress => out.write_str("the container is already being started"),
            Self::Aborted => out.write_str("an earlier start of the container failed or was cancelled"),
            Self::ShutDown => out.write_str("the container has been shut down"),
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

pub(crate) mod internal {
    use core::convert::Infallible;
    use core::mem::{forget, replace};

    use super::{StartError, Started, Unstarted};
    use crate::cell::{Empty, Guarded};
    use crate::graph::table::NONE;

    /// An unstarted container holds the started one, and `start` lends it out.
    pub trait Stage {
        type Holds<Container, Cells>;
    }

    impl Stage for Unstarted {
        type Holds<Container, Cells> = Container;
    }

    impl Stage for Started {
        type Holds<Container, Cells> = Cells;
    }

    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum Phase {
        #[default]
        New,
        Starting,
        Running,
        Aborted,
        ShutDown,
    }

    impl Empty for Phase {
        const EMPTY: Self = Self::New;
    }

    /// A start under way. Dropping it, by an error, a panic or a cancellation, is final.
    pub struct Attempt<'a, Cell: Guarded<Value = Phase>>(&'a Cell);

    impl<'a, Cell: Guarded<Value = Phase>> Attempt<'a, Cell> {
        /// Gives `None` if the container is running already.
        #[inline]
        pub fn begin<E>(cell: &'a Cell) -> Result<Option<Self>, StartError<E>> {
            let before: Phase = cell.with(|phase| match *phase {
                Phase::New => replace(phase, Phase::Starting),
                other => other,
            });
            match before {
                Phase::New => Ok(Some(Self(cell))),
                Phase::Running => Ok(None),
                Phase::Starting => Err(StartError::InProgress),
                Phase::Aborted => Err(StartError::Aborted),
                Phase::ShutDown => Err(StartError::ShutDown),
            }
        }

        #[inline]
        pub fn succeed(self) {
            self.0.with(|phase| *phase = Phase::Running);
            forget(self);
        }

        #[inline]
        pub fn fail(self) {}
    }

    impl<Cell: Guarded<Value = Phase>> Drop for Attempt<'_, Cell> {
        #[inline]
        fn drop(&mut self) {
            self.0.with(|phase| *phase = Phase::Aborted);
        }
    }

    /// The result of a `start` that has no error type to report a misuse with.
    #[inline]
    #[track_caller]
    pub fn must_start<T>(result: Result<T, StartError<Infallible>>) -> T {
        match result {
            Ok(started) => started,
            Err(_) => panic!("`start` is still running, was cut short, or follows `shutdown`"),
        }
    }

    pub fn is_running(cell: &impl Guarded<Value = Phase>) -> bool {
        cell.with(|phase| *phase == Phase::Running)
    }

    /// Whether the hooks may run. They may not during a start, which would build on what they
    /// have closed.
    pub fn begin_shutdown(cell: &impl Guarded<Value = Phase>) -> bool {
        cell.with(|phase| {
            if matches!(*phase, Phase::New | Phase::Running) {
                *phase = Phase::ShutDown;
            }
            *phase != Phase::Starting
        })
    }

    /// Builds binding `N` during a start.
    pub trait Step<const N: usize, E>: Sized {
        fn run(self) -> Result<(), StartError<E>>;
    }

    impl<Scope, E> Step<NONE, E> for Scope {
        #[inline(always)]
        fn run(self) -> Result<(), StartError<E>> {
            Ok(())
        }
    }

    /// Takes a step unless one has failed. The result stays out of the caller's frame, which would
    /// otherwise grow with each binding in a debug build.
    #[inline]
    pub fn step<const N: usize, S: Step<N, E>, E>(scope: S, failure: &mut Option<StartError<E>>) {
        if failure.is_none() {
            *failure = scope.run().err();
        }
    }

    /// Ends the filling of a cell that is known to be empty. Because a failure does not return, the
    /// optimiser knows from here on what the cell holds.
    #[inline(always)]
    pub fn filled<T>(result: Result<(), T>) {
        if let Err(value) = result {
            forget(value);
            crate::cell::ruled_out();
        }
    }

    /// How far one `dispose` hook has got.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum Hook {
        #[default]
        Due,
        Running,
        Done,
    }

    impl Empty for Hook {
        const EMPTY: Self = Self::Due;
    }

    /// The right to run a hook. A hook that panics or is cancelled counts as done.
    pub struct Turn<'a, Cell: Guarded<Value = Hook>>(&'a Cell);

    impl<'a, Cell: Guarded<Value = Hook>> Turn<'a, Cell> {
        /// Fails with the hook's state if another shutdown got there first.
        pub fn claim(cell: &'a Cell) -> Result<Self, Hook> {
            let before: Hook = cell.with(|hook| match *hook {
                Hook::Due => replace(hook, Hook::Running),
                other => other,
            });
            if before == Hook::Due { Ok(Self(cell)) } else { Err(before) }
        }
    }

    impl<Cell: Guarded<Value = Hook>> Drop for Turn<'_, Cell> {
        fn drop(&mut self) {
            self.0.with(|hook| *hook = Hook::Done);
        }
    }

    /// Calls a hook. As a bound, it tells a closure its parameter's type.
    #[inline(always)]
    pub fn dispose<'a, T, R>(value: &'a T, hook: impl FnOnce(&'a T) -> R) -> R {
        hook(value)
    }
}
