//! `move` bindings: values that leave the container once.
//!
//! The graph check allows one consumer. What is left for run time is a consumer that panicked
//! and is tried again, and an accessor that is called twice.

use core::marker::PhantomData;
use core::mem::forget;

use super::cell::{Empty, Family, Guarded, Written, local, started};
use super::fate::Fate;
use super::form::{Form, SlotCell};
use super::whole::Whole;
use crate::check::inject::{Built, build};
use crate::check::lookup::Reached;

#[inline]
pub(super) fn take<T>(slot: Option<&impl Guarded<Value = Option<T>>>) -> Option<T> {
    started(slot).exchange(None)
}

/// Stores a value in its slot, which is empty. The value of a replaced part has none, and is dropped.
#[inline]
pub(super) fn put<T>(slot: Option<&impl Guarded<Value = Option<T>>>, value: T) {
    if let Some(slot) = slot {
        forget(slot.exchange(Some(value)));
    }
}

/// Names a form, a fate and a value's type, as `Kept` does.
pub struct Moves<W, F, T>(PhantomData<(W, F, T)>);

impl<W: Form, F: Fate, T> Moves<W, F, T> {
    /// Takes the value of a `move input`, or of a `move` binding that has been built.
    #[inline(always)]
    pub fn take(cell: &SlotCell<W, F, T>) -> Option<W::Moving<T>> {
        take(W::Family::slot::<F, W::Moving<T>>(cell))
    }

    #[inline(always)]
    pub fn put(cell: &SlotCell<W, F, T>, value: T) {
        put(W::Family::slot::<F, W::Moving<T>>(cell), W::send(value));
    }

    /// Takes the value of a binding that is not marked.
    #[inline(always)]
    pub fn make<Root, Scope: Reached<Root>, E>(
        cell: &W::Made<F, T>,
        root: Root,
        function: impl FnOnce(Scope) -> Built<T, E>,
    ) -> Option<W::Moving<T>> {
        W::make::<F, T>(cell, move || build(root, function))
    }

    /// Its step.
    #[inline(always)]
    pub fn prepare<Root, Scope: Reached<Root>, E>(cell: &W::Made<F, T>, root: Root, function: impl FnOnce(Scope) -> Built<T, E>) {
        W::prepare::<F, T>(cell, move || build(root, function));
    }
}

/// Hands a moved value to its consumer.
#[inline(always)]
pub fn consume<W: Form, T>(value: Option<W::Moving<T>>, name: &'static str) -> T {
    W::consume(value, name)
}

/// A lazy `move` binding. It goes straight to its consumer, unless `after` or a loan can have it built before that. Then
/// it waits in a slot, behind a gate at which other threads wait for the one that builds it.
pub struct Made<Cells: Family, F: Fate, T> {
    is_built: <F::UnlessAwaited as Fate>::Cell<Cells::Lock<bool>>,
    gate: Cells::Kept<F::IfAwaited, ()>,
    slot: Cells::Slot<F::IfAwaited, T>,
}

impl<Cells: Family, F: Fate, T> Empty for Made<Cells, F, T> {
    const EMPTY: Self = Self { is_built: Empty::EMPTY, gate: Empty::EMPTY, slot: Empty::EMPTY };

    #[inline(always)]
    fn empty() -> Self {
        Self { is_built: Empty::empty(), gate: Empty::empty(), slot: Empty::empty() }
    }
}

#[inline(always)]
pub const fn local_made<F: Fate, T>() -> Made<local::Family, F, T> {
    Made { is_built: Empty::EMPTY, gate: local::once(), slot: local::slot() }
}

impl<Cells: Family, F: Fate, T> Made<Cells, F, T> {
    pub(super) fn take(&self, build: impl FnOnce() -> T) -> Option<T> {
        if let Some(is_built) = F::UnlessAwaited::cell::<Cells::Lock<bool>>(&self.is_built) {
            return build_once(is_built, build);
        }
        self.prepare(build);
        take(Cells::slot::<F::IfAwaited, T>(&self.slot))
    }

    #[inline]
    pub(super) fn restore(&self, value: T) {
        put(Cells::slot::<F::IfAwaited, T>(&self.slot), value);
    }

    pub(super) fn prepare(&self, build: impl FnOnce() -> T) {
        started(Cells::kept::<F::IfAwaited, ()>(&self.gate))
            .get_or_init(|| put(Cells::slot::<F::IfAwaited, T>(&self.slot), build()));
    }
}

/// A constructor that panics has built nothing, so it may be tried again.
#[inline]
fn build_once<Flag: Guarded<Value = bool>, T>(is_built: &Flag, build: impl FnOnce() -> T) -> Option<T> {
    struct Undo<'a, Flag: Guarded<Value = bool>>(&'a Flag);

    impl<Flag: Guarded<Value = bool>> Drop for Undo<'_, Flag> {
        fn drop(&mut self) {
            self.0.exchange(false);
        }
    }

    if is_built.exchange(true) {
        return None;
    }
    let undo: Undo<'_, Flag> = Undo(is_built);
    let value: T = build();
    forget(undo);
    Some(value)
}

#[cold]
#[inline]
pub(super) fn gone(name: &str) -> ! {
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
///
/// `field` is always inlined, or bindings of one type would share a call that checks the slot.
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
        started(value).into_inner()
    }
}

/// Stands in for the value of a binding that keeps none, or is omitted.
pub struct NotKept;
