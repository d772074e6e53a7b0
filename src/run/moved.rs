//! `move` bindings: values that leave the container once.
//!
//! The graph check allows one consumer. What is left for run time is a consumer that panicked
//! and is tried again, and an accessor that is called twice.

use core::mem::forget;

use super::cell::{Empty, Guarded};
use super::whole::Whole;
use crate::check::lookup::ruled_out;

/// Takes the value of a `move input`, or of a `move` binding that has been built.
#[inline(always)]
pub fn take<T>(cell: &impl Guarded<Value = Option<T>>) -> Option<T> {
    cell.exchange(None)
}

/// Stores a value in its slot, which is empty.
#[inline(always)]
pub fn put<T>(cell: &impl Guarded<Value = Option<T>>, value: T) {
    forget(cell.exchange(Some(value)));
}

/// A lazy `move` binding. It has a slot only if `after` can have it built before it is taken.
pub struct MadeOnce<Flag, Slot> {
    built: Flag,
    slot: Slot,
}

impl<Flag: Empty, Slot: Empty> Empty for MadeOnce<Flag, Slot> {
    const EMPTY: Self = Self { built: Flag::EMPTY, slot: Slot::EMPTY };
}

pub trait Keeps<T> {
    fn take(&self) -> Option<T>;
    fn put(&self, value: T);
}

impl<T> Keeps<T> for () {
    #[inline(always)]
    fn take(&self) -> Option<T> {
        None
    }

    fn put(&self, _: T) {
        ruled_out()
    }
}

impl<T, Cell: Guarded<Value = Option<T>>, const N: usize> Keeps<T> for [Cell; N] {
    fn take(&self) -> Option<T> {
        take(self.first()?)
    }

    fn put(&self, value: T) {
        put(&self[0], value);
    }
}

impl<Flag: Guarded<Value = bool>, S> MadeOnce<Flag, S> {
    pub fn take<T>(&self, build: impl FnOnce() -> T) -> Option<T>
    where
        S: Keeps<T>,
    {
        self.build_once(build).or_else(|| self.slot.take())
    }

    pub fn prepare<T>(&self, build: impl FnOnce() -> T)
    where
        S: Keeps<T>,
    {
        if let Some(value) = self.build_once(build) {
            self.slot.put(value);
        }
    }

    /// A constructor that panics has built nothing, so it may be tried again.
    #[inline]
    fn build_once<T>(&self, build: impl FnOnce() -> T) -> Option<T> {
        struct Undo<'a, Flag: Guarded<Value = bool>>(&'a Flag);

        impl<Flag: Guarded<Value = bool>> Drop for Undo<'_, Flag> {
            fn drop(&mut self) {
                self.0.exchange(false);
            }
        }

        if self.built.exchange(true) {
            return None;
        }
        let undo: Undo<'_, Flag> = Undo(&self.built);
        let value: T = build();
        forget(undo);
        Some(value)
    }
}

/// Hands a moved value to its consumer.
pub fn consume<T>(value: Option<T>, name: &'static str) -> T {
    value.unwrap_or_else(|| gone(name))
}

#[cold]
#[inline]
fn gone(name: &str) -> ! {
    panic!("the `move` binding `{name}` is gone: an earlier attempt to build its consumer took it")
}

/// Whether a constructor takes a `move` or `mut` binding.
pub struct Consumed<const YES: bool>;

/// Guards the accessor of such a binding. The lifetime keeps the bound from being checked before
/// somebody calls the accessor.
#[diagnostic::on_unimplemented(
    message = "this `move` binding already has its one consumer",
    label = "a second consumer",
    note = "another binding's constructor takes the value: get it from that binding"
)]
pub trait Unconsumed<'call> {}

#[diagnostic::do_not_recommend]
impl<T: IsFalse> Unconsumed<'_> for T {}

pub trait IsFalse {}

impl IsFalse for Consumed<false> {}

/// The field for such a binding in what an `Eager` container's `start` returns.
pub trait HandedOut<T> {
    type Field;

    fn field(value: Option<Whole<T>>) -> Self::Field;
}

/// Stands in for a value that a constructor has taken.
pub struct TakenByAConstructor;

impl<T> HandedOut<T> for Consumed<true> {
    type Field = TakenByAConstructor;

    #[inline(always)]
    fn field(nothing: Option<Whole<T>>) -> TakenByAConstructor {
        forget(nothing);
        TakenByAConstructor
    }
}

impl<T> HandedOut<T> for Consumed<false> {
    type Field = T;

    #[inline(always)]
    fn field(value: Option<Whole<T>>) -> T {
        super::cell::started(value).into_inner()
    }
}

/// Stands in for the value of a binding that keeps none, or is omitted.
pub struct NotKept;
