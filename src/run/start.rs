//! The stages of a container, and how far its start has got.

use core::convert::Infallible;
use core::mem::{forget, replace};

use super::cell::{Empty, Guarded};
use super::whole::Whole;
use crate::api::{StartError, Started, Unstarted};
use crate::check::inject::{Built, build};
use crate::check::lookup::Reached;
use crate::table::decl::NONE;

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

/// The scope of a container that has steps.
pub trait Steps: Sized {
    /// What its `start` fails with.
    type Failure;
}

/// Builds record `N`: in a start, for an `after` clause, or for one of its parts.
pub trait Step<const N: usize>: Steps {
    fn run(self) -> Result<(), Whole<Self::Failure>>;
}

impl<Scope: Steps> Step<NONE> for Scope {
    #[inline(always)]
    fn run(self) -> Result<(), Whole<Self::Failure>> {
        Ok(())
    }
}

/// `build` for a `try` binding. Not always inlined, so that the optimiser removes the copies of the result before it
/// sees the `match` on it, which would split them into odd pieces that stay.
#[inline]
pub fn try_build<Root, Scope: Reached<Root>, T, E>(root: Root, function: impl FnOnce(Scope) -> Built<T, E>) -> T {
    build(root, function)
}

#[inline]
pub fn try_step<const N: usize, Scope: Step<N> + Reached<Root>, Root>(root: Root) -> Result<(), Whole<Scope::Failure>> {
    Scope::from_root(root).run()
}

/// Takes a step unless one has failed. The result stays out of the caller's frame, which would
/// otherwise grow with each binding in a debug build.
#[inline]
pub fn step<const N: usize, Scope: Step<N> + Reached<Root>, Root>(root: Root, failure: &mut Option<Whole<Scope::Failure>>) {
    if failure.is_none() {
        *failure = try_step::<N, Scope, Root>(root).err();
    }
}

/// Takes a step that cannot fail.
#[inline]
pub fn lazy_step<const N: usize, Scope: Step<N> + Reached<Root>, Root>(root: Root) {
    forget(try_step::<N, Scope, Root>(root));
}

/// Guards the methods that an unstarted container seems to have. The lifetime keeps the bound from
/// being checked before somebody calls one.
#[diagnostic::on_unimplemented(
    message = "this container has to be started before it is used",
    label = "called before `start`",
    note = "call this on what `start` returns, as in `let app = app.start();`, with `.await` and `?` where it needs them"
)]
pub trait HasStarted<'call> {}

#[diagnostic::do_not_recommend]
impl HasStarted<'_> for Started {}
