//! How far a shutdown has got.

use core::mem::replace;

use super::cell::{Empty, Guarded};
use crate::api::ShutdownError;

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

    /// Counts the hook as done before it runs, where no other shutdown could be waiting for it.
    pub fn take(cell: &'a Cell) -> Result<(), Hook> {
        Self::claim(cell).map(drop)
    }
}

impl<Cell: Guarded<Value = Hook>> Drop for Turn<'_, Cell> {
    fn drop(&mut self) {
        self.0.with(|hook| *hook = Hook::Done);
    }
}

/// Keeps the error of a hook, unless an earlier one has failed.
pub fn note_failure<E>(outcome: &mut Result<(), ShutdownError<E>>, binding: &'static str, cause: E) {
    if outcome.is_ok() {
        *outcome = Err(ShutdownError { binding, cause });
    }
}
