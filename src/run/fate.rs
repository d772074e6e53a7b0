//! What a container has decided about one record, as a type that shapes the record's cell and room.

use core::cell::{Cell, OnceCell};
use core::convert::Infallible;

use super::cell::Empty;
use super::debug::Singleton;
use super::room::{Bare, Marked, Sort, Unroomed};

/// Each type here is its argument if the record is live, and takes no room if not. The function beside it gets it back.
pub trait Fate: 'static {
    /// [`Live`] if something comes `after` the record, and else [`Replaced`].
    type IfAwaited: Fate;
    /// [`Live`] if the record is, and nothing comes `after` it.
    type UnlessAwaited: Fate;
    type Room<S: Sort>: Sort;

    type Value<T>;
    type Cell<C: Empty>: Empty;
    type Watched<C: Empty + Singleton>: Empty + Singleton;
    type Payload<T>;

    fn value<T>(value: &Self::Value<T>) -> Option<&T>;
    fn cell<C: Empty>(cell: &Self::Cell<C>) -> Option<&C>;
    fn watched<C: Empty + Singleton>(cell: &Self::Watched<C>) -> Option<&C>;
    fn once<T>(cell: &OnceCell<Self::Payload<T>>) -> Option<&OnceCell<T>>;
    fn slot<T>(cell: &Cell<Option<Self::Payload<T>>>) -> Option<&Cell<Option<T>>>;
}

/// The record is in use. `AWAITED` if something comes `after` it, and `BARE` if its value needs no drop.
pub struct InUse<const AWAITED: bool, const BARE: bool>;

/// The record is not kept here. `OMITTED` if nothing has taken its place.
pub struct Vacant<const OMITTED: bool>;

pub type Live = InUse<false, false>;
pub type Replaced = Vacant<false>;
pub type Omitted = Vacant<true>;

macro_rules! fates {
    ($($Fate:ty: $IfAwaited:ty, $UnlessAwaited:ty, $Room:ty, $how:ident;)*) => {$(
        impl Fate for $Fate {
            type IfAwaited = $IfAwaited;
            type UnlessAwaited = $UnlessAwaited;
            type Room<S: Sort> = $Room;

            fates!(@$how);
        }
    )*};
    (@kept) => { fates!(@types [T] [C] [T] Some); };
    (@gone) => { fates!(@types [()] [()] [Infallible] none); };
    (@types [$Value:ty] [$Cell:ty] [$Payload:ty] $open:ident) => {
        type Value<T> = $Value;
        type Cell<C: Empty> = $Cell;
        type Watched<C: Empty + Singleton> = $Cell;
        type Payload<T> = $Payload;

        #[inline(always)]
        fn value<T>(value: &Self::Value<T>) -> Option<&T> {
            $open(value)
        }

        #[inline(always)]
        fn cell<C: Empty>(cell: &Self::Cell<C>) -> Option<&C> {
            $open(cell)
        }

        #[inline(always)]
        fn watched<C: Empty + Singleton>(cell: &Self::Watched<C>) -> Option<&C> {
            $open(cell)
        }

        #[inline(always)]
        fn once<T>(cell: &OnceCell<Self::Payload<T>>) -> Option<&OnceCell<T>> {
            $open(cell)
        }

        #[inline(always)]
        fn slot<T>(cell: &Cell<Option<Self::Payload<T>>>) -> Option<&Cell<Option<T>>> {
            $open(cell)
        }
    };
}

fates! {
    Live: Replaced, Live, S, kept;
    InUse<true, false>: Live, Replaced, S, kept;
    InUse<false, true>: Replaced, Live, Bare, kept;
    Replaced: Replaced, Replaced, Unroomed, gone;
    Omitted: Replaced, Replaced, Unroomed, gone;
}

#[inline(always)]
fn none<Stub, T>(_: &Stub) -> Option<&T> {
    None
}

/// The fate of a `move` or `mut` record, which follows from the edges.
pub struct Used<const FATE: u8>;

pub trait Decides {
    type Fate: Fate;
}

impl Decides for Used<0> {
    type Fate = Live;
}

impl Decides for Used<1> {
    type Fate = InUse<true, false>;
}

impl Decides for Used<2> {
    type Fate = Omitted;
}

/// The argument of [`Used`].
#[inline]
pub const fn used(uses: crate::table::uses::Uses) -> u8 {
    if uses.has_left { 2 } else { uses.is_awaited as u8 }
}

/// Whether a value has to be dropped, and so needs a room that says if it is filled.
pub struct Drops<const YES: bool>;

pub trait Fits {
    type Room: Sort;
    type Fate: Fate;
}

impl Fits for Drops<true> {
    type Room = Marked;
    type Fate = Live;
}

impl Fits for Drops<false> {
    type Room = Bare;
    type Fate = InUse<false, true>;
}

/// A record that can be resolved or inherited.
pub trait Offered {}

impl<const AWAITED: bool, const BARE: bool> Offered for InUse<AWAITED, BARE> {}
impl Offered for Replaced {}
