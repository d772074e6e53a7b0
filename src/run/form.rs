//! The *form* of a container: when it builds, in which family of cells, and for how long it lives.
//!
//! A partial is checked once for every form, so all that depends on the form is behind these traits.

use core::marker::PhantomData;

use super::cell::{Empty, Family, Written, filled, started};
use super::fate::Fate;
use super::moved::{Made, gone, put, take};
use super::room::{Bare, Lent, Marked, Sort, Unroomed, Vacancy, fill};
use super::whole::Whole;
use crate::check::lookup::ruled_out;

pub struct Lazy<Cells, Life>(PhantomData<(Cells, Life)>);
pub struct Eager<Cells, Life>(PhantomData<(Cells, Life)>);

pub trait Life: 'static {
    /// The room of a value that would take `Fitted` in a container that is dropped.
    type Room<Fitted: Sort>: Sort;
    type Input<T>;

    fn input<T>(input: &Self::Input<T>) -> &T;
}

/// No bound on the container's life.
pub enum Scoped {}
/// `: 'static`. It is never dropped, and so need not know what its rooms hold.
pub enum Static {}
/// `: Drop`. To be dropped in its turn, an input has to be removable.
pub enum Ordered {}

impl Life for Scoped {
    type Room<Fitted: Sort> = Fitted;
    type Input<T> = T;

    #[inline(always)]
    fn input<T>(input: &T) -> &T {
        input
    }
}

impl Life for Static {
    type Room<Fitted: Sort> = Bare;
    type Input<T> = T;

    #[inline(always)]
    fn input<T>(input: &T) -> &T {
        input
    }
}

impl Life for Ordered {
    type Room<Fitted: Sort> = Fitted;
    type Input<T> = Option<T>;

    #[inline(always)]
    fn input<T>(input: &Option<T>) -> &T {
        started(input.as_ref())
    }
}

/// The cells of a form. `InFrame` is the [`Lent`] that an `Eager` form uses.
///
/// No type here has a bound on a lifetime, for the reason that `Entry` gives.
pub trait Form: Sized + 'static {
    const IS_EAGER: bool;

    type Family: Family;
    type Kept<F: Fate, T, InFrame: Empty>: Empty;
    type Input<F: Fate, T, InFrame: Empty>;
    /// The cell of a `move` binding that is not marked.
    type Made<F: Fate, T>: Empty;
    /// Says whether something that is built on demand, and keeps its value elsewhere, has been built.
    type Gate<F: Fate>: Empty;
    /// A moved value on its way.
    type Moving<T>;
    type KeptRoom<Fitted: Sort>: Sort;
    type LentRoom: Sort;

    fn attach<'c, F: Fate, T>(cell: &KeptCell<'c, Self, F, T>, room: Vacancy<'c, T>);
    fn attach_input<'c, F: Fate, T>(cell: &InputCell<'c, Self, F, T>, room: Vacancy<'c, T>);
    /// Calls `build` unless that has been done. Another thread that is at it is waited for.
    fn pass<F: Fate>(gate: &Self::Gate<F>, build: impl FnOnce());
    fn prepare<F: Fate, T>(cell: &Self::Made<F, T>, build: impl FnOnce() -> T);
    fn make<F: Fate, T>(cell: &Self::Made<F, T>, build: impl FnOnce() -> T) -> Option<Self::Moving<T>>;
    /// Puts back what `make` has given.
    fn restore<F: Fate, T>(cell: &Self::Made<F, T>, value: T);
    fn send<T>(value: T) -> Self::Moving<T>;
    fn consume<T>(value: Option<Self::Moving<T>>, name: &'static str) -> T;
}

pub type KeptCell<'c, W, F, T> = <W as Form>::Kept<F, T, Lent<'c, W, T>>;
pub type InputCell<'c, W, F, T> = <W as Form>::Input<F, T, Lent<'c, W, T>>;
pub type SlotCell<W, F, T> = <<W as Form>::Family as Family>::Slot<F, <W as Form>::Moving<T>>;

/// Reads cells that are borrowed for `'f`, and gives references for `'s`. The cells' types have the lifetime `'c`.
///
/// In a lazy form `'f` is `'s`. In an `Eager` one it is that of the frame, and the values are in rooms.
pub trait Keeps<'f, 'c, 's>: Form {
    fn get<F: Fate, T: 'c + 's>(cell: &'f KeptCell<'c, Self, F, T>) -> Option<&'s T>;
    /// Drops the value of a record that is replaced.
    fn set<F: Fate, T: 'c + 's>(cell: &'f KeptCell<'c, Self, F, T>, value: T);
    fn get_or_init<F: Fate, T: 'c + 's>(cell: &'f KeptCell<'c, Self, F, T>, build: impl FnOnce() -> T) -> &'s T;
    /// The step of a live record. An `Eager` start takes each step once.
    fn step<F: Fate, T: 'c + 's>(cell: &'f KeptCell<'c, Self, F, T>, build: impl FnOnce() -> T);
    fn input<F: Fate, T: 'c + 's>(cell: &'f InputCell<'c, Self, F, T>) -> &'s T;
}

impl<Cells: Family, L: Life> Form for Lazy<Cells, L> {
    const IS_EAGER: bool = false;

    type Family = Cells;
    type Kept<F: Fate, T, InFrame: Empty> = Cells::Kept<F, T>;
    type Input<F: Fate, T, InFrame: Empty> = F::Value<L::Input<T>>;
    type Made<F: Fate, T> = Made<Cells, F, T>;
    type Gate<F: Fate> = Cells::Kept<F, ()>;
    type Moving<T> = T;
    type KeptRoom<Fitted: Sort> = Unroomed;
    type LentRoom = L::Room<Marked>;

    #[inline(always)]
    fn attach<'c, F: Fate, T>(_: &Cells::Kept<F, T>, _: Vacancy<'c, T>) {}

    #[inline(always)]
    fn attach_input<'c, F: Fate, T>(_: &F::Value<L::Input<T>>, _: Vacancy<'c, T>) {}

    #[inline(always)]
    fn pass<F: Fate>(gate: &Self::Gate<F>, build: impl FnOnce()) {
        match Cells::kept::<F, ()>(gate) {
            Some(gate) => *gate.get_or_init(build),
            None => build(),
        }
    }

    #[inline(always)]
    fn prepare<F: Fate, T>(cell: &Self::Made<F, T>, build: impl FnOnce() -> T) {
        cell.prepare(build);
    }

    #[inline(always)]
    fn make<F: Fate, T>(cell: &Self::Made<F, T>, build: impl FnOnce() -> T) -> Option<T> {
        cell.take(build)
    }

    #[inline(always)]
    fn restore<F: Fate, T>(cell: &Self::Made<F, T>, value: T) {
        cell.restore(value);
    }

    #[inline(always)]
    fn send<T>(value: T) -> T {
        value
    }

    #[inline]
    fn consume<T>(value: Option<T>, name: &'static str) -> T {
        value.unwrap_or_else(|| gone(name))
    }
}

impl<'c: 's, 's, Cells: Family, L: Life> Keeps<'s, 'c, 's> for Lazy<Cells, L> {
    #[inline(always)]
    fn get<F: Fate, T: 'c + 's>(cell: &'s Cells::Kept<F, T>) -> Option<&'s T> {
        started(Cells::kept::<F, T>(cell)).get()
    }

    #[inline(always)]
    fn set<F: Fate, T: 'c + 's>(cell: &'s Cells::Kept<F, T>, value: T) {
        if let Some(cell) = Cells::kept::<F, T>(cell) {
            filled(cell.set(value));
        }
    }

    #[inline(always)]
    fn get_or_init<F: Fate, T: 'c + 's>(cell: &'s Cells::Kept<F, T>, build: impl FnOnce() -> T) -> &'s T {
        started(Cells::kept::<F, T>(cell)).get_or_init(build)
    }

    #[inline(always)]
    fn step<F: Fate, T: 'c + 's>(cell: &'s Cells::Kept<F, T>, build: impl FnOnce() -> T) {
        started(Cells::kept::<F, T>(cell)).get_or_init(build);
    }

    #[inline(always)]
    fn input<F: Fate, T: 'c + 's>(cell: &'s F::Value<L::Input<T>>) -> &'s T {
        L::input(started(F::value(cell)))
    }
}

impl<Cells: Family, L: Life> Form for Eager<Cells, L> {
    const IS_EAGER: bool = true;

    type Family = Cells;
    type Kept<F: Fate, T, InFrame: Empty> = F::Cell<InFrame>;
    type Input<F: Fate, T, InFrame: Empty> = F::Cell<InFrame>;
    type Made<F: Fate, T> = Cells::Slot<F, Whole<T>>;
    type Gate<F: Fate> = ();
    type Moving<T> = Whole<T>;
    type KeptRoom<Fitted: Sort> = L::Room<Fitted>;
    type LentRoom = L::Room<Marked>;

    #[inline(always)]
    fn attach<'c, F: Fate, T>(cell: &F::Cell<Lent<'c, Self, T>>, room: Vacancy<'c, T>) {
        if let Some(cell) = F::cell(cell) {
            Lent::<Self, T>::attach(cell, room);
        }
    }

    #[inline(always)]
    fn attach_input<'c, F: Fate, T>(cell: &F::Cell<Lent<'c, Self, T>>, room: Vacancy<'c, T>) {
        Self::attach::<F, T>(cell, room);
    }

    #[inline(always)]
    fn pass<F: Fate>((): &(), build: impl FnOnce()) {
        build();
    }

    #[inline(always)]
    fn prepare<F: Fate, T>(cell: &Self::Made<F, T>, build: impl FnOnce() -> T) {
        put(Cells::slot::<F, Whole<T>>(cell), Whole::new(build()));
    }

    #[inline(always)]
    fn make<F: Fate, T>(cell: &Self::Made<F, T>, _: impl FnOnce() -> T) -> Option<Whole<T>> {
        take(Cells::slot::<F, Whole<T>>(cell))
    }

    #[inline(always)]
    fn restore<F: Fate, T>(cell: &Self::Made<F, T>, value: T) {
        put(Cells::slot::<F, Whole<T>>(cell), Whole::new(value));
    }

    #[inline(always)]
    fn send<T>(value: T) -> Whole<T> {
        Whole::new(value)
    }

    #[inline(always)]
    fn consume<T>(value: Option<Whole<T>>, _: &'static str) -> T {
        match value {
            Some(value) => value.into_inner(),
            None => ruled_out(),
        }
    }
}

impl<'f, 's, Cells: Family, L: Life> Keeps<'f, 's, 's> for Eager<Cells, L> {
    #[inline(always)]
    fn get<F: Fate, T: 's>(cell: &'f F::Cell<Lent<'s, Self, T>>) -> Option<&'s T> {
        started(F::cell::<Lent<'s, Self, T>>(cell)).get()
    }

    #[inline(always)]
    fn set<F: Fate, T: 's>(cell: &'f F::Cell<Lent<'s, Self, T>>, value: T) {
        if let Some(cell) = F::cell::<Lent<'s, Self, T>>(cell) {
            cell.keep(fill(value, cell.vacancy()));
        }
    }

    #[inline]
    fn get_or_init<F: Fate, T: 's>(cell: &'f F::Cell<Lent<'s, Self, T>>, build: impl FnOnce() -> T) -> &'s T {
        if <Self as Keeps<'f, 's, 's>>::get::<F, T>(cell).is_none() {
            <Self as Keeps<'f, 's, 's>>::step::<F, T>(cell, build);
        }
        <Self as Keeps<'f, 's, 's>>::input::<F, T>(cell)
    }

    #[inline(always)]
    fn step<F: Fate, T: 's>(cell: &'f F::Cell<Lent<'s, Self, T>>, build: impl FnOnce() -> T) {
        let cell: &Lent<'s, Self, T> = started(F::cell(cell));
        cell.keep(fill(build(), cell.vacancy()));
    }

    #[inline(always)]
    fn input<F: Fate, T: 's>(cell: &'f F::Cell<Lent<'s, Self, T>>) -> &'s T {
        started(<Self as Keeps<'f, 's, 's>>::get::<F, T>(cell))
    }
}
