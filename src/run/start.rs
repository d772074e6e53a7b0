//! The stages of a container, and how far its start has got.

use core::convert::Infallible;
use core::mem::{forget, replace};

use super::cell::{Empty, Guarded};
use crate::api::{StartError, Started, Unstarted};

/// What a container of this stage holds.
pub trait Stage {
    type Holds<Container, Rooms, Storage>;
}

impl Stage for Unstarted {
    type Holds<Container, Rooms, Storage> = Waiting<Container, Rooms>;
}

impl Stage for Started {
    type Holds<Container, Rooms, Storage> = Storage;
}

/// The started container, which `start` lends out, and beside it the rooms of its `mut` bindings.
pub struct Waiting<Container, Rooms> {
    pub started: Container,
    pub rooms: Rooms,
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

/// Tidies up after a start that does not get as far as [`succeed`](Self::succeed).
pub struct Unfinished<T, Undo: FnMut(&mut T)>(pub T, Undo);

impl<T, Undo: FnMut(&mut T)> Unfinished<T, Undo> {
    #[inline(always)]
    pub fn new(start: T, undo: Undo) -> Self {
        Self(start, undo)
    }

    #[inline(always)]
    pub fn succeed(self) {
        forget(self);
    }
}

impl<T, Undo: FnMut(&mut T)> Drop for Unfinished<T, Undo> {
    #[inline(always)]
    fn drop(&mut self) {
        (self.1)(&mut self.0);
    }
}

/// Guards the methods that an unstarted container seems to have. The lifetime keeps the bound from
/// being checked before somebody calls one.
#[diagnostic::on_unimplemented(
    message = "this container has to be started before it is used",
    label = "called before `start`",
    note = "call this on what `start` returns, as in `let app = app.start();`, with `.await` and `?` where it needs them"
)]
pub trait HasStarted<'call> {
    /// rustc says nothing about what is done with it, as it cannot tell what it is.
    type Value;
}

#[diagnostic::do_not_recommend]
impl HasStarted<'_> for Started {
    type Value = ();
}
