//! Rooms: storage that `start` has exclusively, and so can fill without a check and lend as `&mut`.

use core::convert::Infallible;
use core::marker::PhantomData;
use core::mem::{MaybeUninit, forget};

use super::cell::{Empty, Family, Guarded};
use super::fate::Fate;
use super::form::Form;
use crate::check::lookup::ruled_out;

/// Room for a `T`, of which at most one half takes space. With both halves always there, a generic `const fn` can
/// make any room by a call. A constant would be copied from flash, with all the space for its value.
/// `.ci/sizes` guards the size.
pub struct Room<S: Sort, T> {
    marked: Option<S::Marked<T>>,
    bare: MaybeUninit<S::Bare<T>>,
}

#[inline(always)]
pub const fn room<S: Sort, T>() -> Room<S, T> {
    Room { marked: None, bare: MaybeUninit::uninit() }
}

pub type NoRoom = Room<Unroomed, ()>;
pub type KeptRoom<W, F, Fitted, T> = Room<<F as Fate>::Room<<W as Form>::KeptRoom<Fitted>>, T>;
pub type LentRoom<W, F, T> = Room<<F as Fate>::Room<<W as Form>::LentRoom>, T>;

impl<S: Sort, T> Empty for Room<S, T> {
    const EMPTY: Self = room();

    #[inline(always)]
    fn empty() -> Self {
        room()
    }
}

pub trait Sort: Sized + 'static {
    type Marked<T>;
    type Bare<T>;

    fn vacancy<T>(room: &mut Room<Self, T>) -> Vacancy<'_, T>;
}

/// It says whether it is filled, so that its value can be dropped.
pub enum Marked {}
/// Its value is never dropped.
pub enum Bare {}
/// The record is replaced, or keeps its value in its cell.
pub enum Unroomed {}

impl Sort for Marked {
    type Marked<T> = T;
    type Bare<T> = ();

    #[inline(always)]
    fn vacancy<T>(room: &mut Room<Self, T>) -> Vacancy<'_, T> {
        Vacancy::Marked(&mut room.marked)
    }
}

impl Sort for Bare {
    type Marked<T> = Infallible;
    type Bare<T> = T;

    #[inline(always)]
    fn vacancy<T>(room: &mut Room<Self, T>) -> Vacancy<'_, T> {
        Vacancy::Bare(&mut room.bare)
    }
}

impl Sort for Unroomed {
    type Marked<T> = Infallible;
    type Bare<T> = ();

    #[inline(always)]
    fn vacancy<T>(_: &mut Room<Self, T>) -> Vacancy<'_, T> {
        Vacancy::Gone
    }
}

impl<S: Sort, T> Room<S, T> {
    #[inline(always)]
    pub fn vacancy(&mut self) -> Vacancy<'_, T> {
        S::vacancy(self)
    }

    /// Whether it has a value that a second `start` has to drop.
    #[inline(always)]
    pub fn holds_a_value(&self) -> bool {
        self.marked.is_some()
    }

    #[inline]
    pub fn clear(&mut self) {
        self.marked = None;
    }
}

/// Any sort of room, so that the type of a cell does not wait for the constant that chooses.
#[derive(Default)]
pub enum Vacancy<'s, T> {
    #[default]
    Gone,
    Marked(&'s mut Option<T>),
    Bare(&'s mut MaybeUninit<T>),
}

impl<T> Empty for Vacancy<'_, T> {
    const EMPTY: Self = Self::Gone;
}

/// The value comes first, so that a step can pass its constructor's result at once: a debug build would copy a variable.
#[inline(always)]
pub(super) fn fill<'s, T>(value: T, room: Vacancy<'s, T>) -> &'s mut T {
    match room {
        Vacancy::Marked(room) => room.insert(value),
        Vacancy::Bare(room) => write(room, value),
        Vacancy::Gone => ruled_out(),
    }
}

/// `MaybeUninit::write` is always inlined, and in a debug build its copies would lie under the constructor's.
#[inline]
fn write<T>(room: &mut MaybeUninit<T>, value: T) -> &mut T {
    room.write(value)
}

pub(super) type Lock<W, T> = <<W as Form>::Family as Family>::Lock<T>;

/// A singleton of an `Eager` container, as its `start` sees it.
///
/// It is in a local variable whose address nothing else gets, so the optimiser can remove it.
pub struct Lent<'s, W: Form, T> {
    room: Lock<W, Vacancy<'s, T>>,
    value: Lock<W, Option<&'s T>>,
}

impl<W: Form, T> Empty for Lent<'_, W, T> {
    const EMPTY: Self = Self { room: Empty::EMPTY, value: Empty::EMPTY };
}

impl<'s, W: Form, T> Lent<'s, W, T> {
    #[inline(always)]
    pub(super) fn attach(&self, room: Vacancy<'s, T>) {
        self.room.exchange(room);
    }

    #[inline(always)]
    pub(super) fn get(&self) -> Option<&'s T> {
        self.value.with(|value| *value)
    }

    #[inline(always)]
    pub(super) fn vacancy(&self) -> Vacancy<'s, T> {
        self.room.exchange(Vacancy::Gone)
    }

    #[inline(always)]
    pub(super) fn keep(&self, value: &'s T) {
        self.value.exchange(Some(value));
    }
}

/// Ends a frame that has handed out all that it held, so that no code has to find that out again.
#[inline]
pub fn emptied<Frame, Marker>(frame: Frame) -> PhantomData<Marker> {
    forget(frame);
    PhantomData
}
