//! Keys of a parent that give way to those of a child with `inherit parent`.
//!
//! They are a container's lists, to which the child may add, and all keys of a handle but those of its `arc` bindings. A bound
//! cannot say that the child lacks a key. So the parent gives each a number, and the child has a mask of the numbers that it
//! binds itself.

use core::marker::PhantomData;
use core::ops::Deref;

use super::fate::{Live, Replaced};
use super::mask::{Fork, Mark, Mask, Path};
use crate::check::number::{Digit, Place, digits::*};
use crate::check::parent::{Admits, IsHandle, Lending, List};
use crate::check::pointers::Locates;
use crate::table::decl::{Decl, NONE};

/// Where a parent has a key, as a way through a mask and as a number.
pub trait Numbered {
    type Path: Path;

    const NUMBER: usize;
    /// Whether a child may bind it only with `override`.
    const IS_FIRM: bool = false;
}

impl<const HIGH: usize, const LOW: usize> Numbered for (Digit<HIGH>, Digit<LOW>)
where
    Self: Path,
{
    type Path = Self;

    const NUMBER: usize = 64 * HIGH + LOW;
}

/// The number of the reference beside record `Self`'s pointer. A record's low digit leaves the upper half free.
pub trait Beside: Place {
    type Reference: Numbered;
}

macro_rules! beside {
    ($($Low:ident $Upper:ident)*) => {$(
        impl<const HIGH: usize> Beside for (Digit<HIGH>, $Low)
        where
            (Digit<HIGH>, $Upper): Numbered,
        {
            type Reference = (Digit<HIGH>, $Upper);
        }
    )*};
}

beside! {
    __N0 __N32 __N1 __N33 __N2 __N34 __N3 __N35 __N4 __N36 __N5 __N37 __N6 __N38 __N7 __N39 __N8 __N40 __N9 __N41 __N10 __N42
    __N11 __N43 __N12 __N44 __N13 __N45 __N14 __N46 __N15 __N47 __N16 __N48 __N17 __N49 __N18 __N50 __N19 __N51 __N20 __N52
    __N21 __N53 __N22 __N54 __N23 __N55 __N24 __N56 __N25 __N57 __N26 __N58 __N27 __N59 __N28 __N60 __N29 __N61 __N30 __N62
    __N31 __N63
}

impl<Parent, Key, Whose> Admits<Parent, Key, Whose> for Live {}

impl<Even: Mask, Odd: Mask, Parent: Locates<Key, Whose, Route: Numbered>, Key, Whose> Admits<Parent, Key, Whose>
    for Fork<Even, Odd>
where
    <Self as Mask>::At<<Parent::Route as Numbered>::Path>: Mask<Fate = Live>,
{
}

/// Marks one number in a child's mask, unless its high digit is that of [`NO_NUMBER`].
pub struct Taken<const HIGH: usize, const LOW: usize>;

const NO_NUMBER: usize = 64 * 64;

impl Mark for Taken<64, 0> {
    type On<M: Mask> = M;
}

impl<const HIGH: usize, const LOW: usize> Mark for Taken<HIGH, LOW>
where
    Digit<HIGH>: super::mask::Bits,
    Digit<LOW>: super::mask::Bits,
{
    type On<M: Mask> = <(Digit<HIGH>, Digit<LOW>) as Path>::Put<M, Replaced>;
}

/// The parent `Self` has a number for `Key`.
pub trait GivesWay<Key, Way> {
    const NUMBER: usize;
    const IS_LIST: bool = true;
}

impl<Handle: IsHandle + Locates<Key, Route: Numbered>, Key> GivesWay<Key, [(); 0]> for Handle {
    const NUMBER: usize = if Handle::Route::IS_FIRM { NONE } else { Handle::Route::NUMBER };
    const IS_LIST: bool = false;
}

impl<Handle: IsHandle + Locates<Key, Lending, Route: Numbered>, Key> GivesWay<Key, [(); 1]> for Handle {
    const NUMBER: usize = Handle::Route::NUMBER;
    const IS_LIST: bool = false;
}

impl<Parent: Deref<Target: Locates<List<Key>, Route: Numbered>>, Key> GivesWay<Key, [(); 2]> for Parent {
    const NUMBER: usize = <Parent::Target as Locates<List<Key>>>::Route::NUMBER;
}

#[allow(drop_bounds)]
impl<Pointer: Drop + GivesWay<Key, [(); 2]>, Key> GivesWay<Key, [(); 3]> for &Pointer {
    const NUMBER: usize = Pointer::NUMBER;
}

/// Asks for such a number, as `Probe` does: rustc finds the constant of [`Unyielding`] if there is none.
pub struct Yielding<Parent, Key, Way>(PhantomData<(Parent, Key, Way)>);

impl<Parent: GivesWay<Key, Way>, Key, Way> Yielding<Parent, Key, Way> {
    /// The number, and whether it is a container's list.
    pub const YIELDED: (usize, bool) = (Parent::NUMBER, Parent::IS_LIST);
}

pub trait Unyielding {
    const YIELDED: (usize, bool) = (NONE, false);
}

impl<Parent, Key> Unyielding for Yielding<Parent, Key, ()> {}

/// The number that a child's record takes from its parent, or [`NONE`]. A container's list goes only to one that adds to it.
#[inline]
pub const fn yielded(decl: &Decl, (number, is_list): (usize, bool)) -> usize {
    if is_list && !decl.kind.inherits() { NONE } else { number }
}

/// The number for one mark of a child's mask, given what each record takes.
pub mod taken {
    use super::{Decl, NO_NUMBER, NONE};

    /// That of record `n`, an inherited list.
    #[inline]
    pub const fn list(_: &[Decl], numbers: &[usize], n: usize) -> usize {
        if numbers[n] == NONE { NO_NUMBER } else { numbers[n] }
    }

    /// That of any other record, after so many have been skipped.
    #[inline]
    pub const fn other(decls: &[Decl], numbers: &[usize], mut skipped: usize) -> usize {
        let mut n: usize = 0;
        while n < decls.len() {
            if numbers[n] != NONE && !(decls[n].kind.inherits() && decls[n].kind.is_list()) {
                if skipped == 0 {
                    return numbers[n];
                }
                skipped -= 1;
            }
            n += 1;
        }
        NO_NUMBER
    }
}
