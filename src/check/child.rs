//! `provide` as a method of a child. Without an impl, the call would go through `Deref` and pass over the child's bindings.
//!
//! Stable Rust cannot say "for any other key". So a child has a *reach*, by the keys that both it and an ancestor have.

use core::any::Any;
use core::marker::PhantomData;
use core::ops::Deref;

use super::lookup::{Bound, Keyed, Listed, Lookup, Plain};
use super::parent::{Borrowed, Held, Owned};
use super::resolve::Present;
use crate::api::Provides;
use crate::table::decl::Decl;
use crate::table::kind::Kind;
use crate::table::text::borrows;

/// They have none. The child's impl applies to no key, and the call goes to the parent.
const PARENT: usize = 0;
/// None of them borrows, so [`Any`] tells them from the others. The optimiser makes that choice.
const EITHER: usize = 1;
/// The child answers for its own keys, and any other is an error.
const OWN: usize = 2;

/// Whether the record has a value of its own for a key, which an ancestor provides or not.
const fn shadows(decl: &Decl, is_provided: bool) -> bool {
    is_provided && !matches!(decl.kind, Kind::Inherit | Kind::Parent)
}

const fn is_owned(decl: &Decl) -> bool {
    matches!(decl.kind, Kind::Shared | Kind::SharedInput | Kind::SharedAlias | Kind::Transient | Kind::Const)
        && !borrows(decl.ty)
        && !borrows(decl.key)
}

/// The reach of a child. One that `Provides` pointers of its own passes no call on.
pub const fn reach(decls: &[Decl], provided: &[bool], has_pointers: bool) -> usize {
    let mut reach: usize = PARENT;
    let mut n: usize = 0;
    while n < decls.len() && reach != OWN {
        if shadows(&decls[n], provided[n]) {
            reach = if is_owned(&decls[n]) && !has_pointers { EITHER } else { OWN };
        }
        n += 1;
    }
    reach
}

pub trait Child<'call> {
    /// `[(); reach]`
    type Reach;

    /// Fills `wanted` if it is an `Option` of a key that the child shadows.
    fn volunteer(&'call self, wanted: &mut dyn Any);
}

/// What a record with `Key` does for [`Child::volunteer`]. `Takes` is `[(); 1]` if it has a part in it.
pub struct Volunteer<Key, Takes>(PhantomData<(Key, Takes)>);

/// `Takes`, for a record.
pub const fn volunteers(decls: &[Decl], provided: &[bool], n: usize, reach: usize) -> usize {
    (shadows(&decls[n], provided[n]) && reach == EITHER) as usize
}

pub trait Volunteers<Table, Route> {
    fn volunteer(_: Table, _: &mut dyn Any) {}
}

impl<Table, Key> Volunteers<Table, ()> for Volunteer<Key, [(); 0]> {}

impl<Table: Lookup<Key, Keyed, Plain, Route>, Key: Any, Route> Volunteers<Table, Route> for Volunteer<Key, [(); 1]> {
    #[inline(always)]
    fn volunteer(table: Table, wanted: &mut dyn Any) {
        if let Some(wanted) = wanted.downcast_mut::<Option<Key>>() {
            *wanted = Some(table.get());
        }
    }
}

/// How a child with the reach `Self` gets `Key`.
pub trait Answering<'call, C, Key, Way> {
    fn answer(child: &'call C) -> Key;
}

impl<'call, C: Child<'call> + Deref + 'call, Key: Any, Way> Answering<'call, C, Key, Way> for [(); EITHER]
where
    &'call C::Target: Provider<Key, Way>,
{
    #[inline(always)]
    fn answer(child: &'call C) -> Key {
        let mut wanted: Option<Key> = None;
        child.volunteer(&mut wanted);
        wanted.unwrap_or_else(|| (&**child).ask())
    }
}

impl<'call, C: 'call, Key, Route> Answering<'call, C, Key, (Plain, Route)> for [(); OWN]
where
    &'call C: Lookup<Key, Keyed, Plain, Route> + Present<Route>,
{
    #[inline(always)]
    fn answer(child: &'call C) -> Key {
        child.get()
    }
}

impl<'call, C: 'call, Key, Route> Answering<'call, C, Key, (Listed, Route)> for [(); OWN]
where
    &'call C: Lookup<Key, Keyed, Bound<Listed>, Route> + Present<Route>,
{
    #[inline(always)]
    fn answer(child: &'call C) -> Key {
        child.get()
    }
}

/// A reference that leads to an impl of [`Provides`], through references and pointers as a method call would.
pub trait Provider<Key, Way> {
    fn ask(self) -> Key;
}

impl<'a, P: Provides<'a, Key, Whose> + ?Sized, Key, Whose> Provider<Key, (Held, Whose)> for &'a P {
    #[inline(always)]
    fn ask(self) -> Key {
        self.provide()
    }
}

impl<'p, P: ?Sized, Key, Way> Provider<Key, (Borrowed, Way)> for &&'p P
where
    &'p P: Provider<Key, Way>,
{
    #[inline(always)]
    fn ask(self) -> Key {
        (*self).ask()
    }
}

#[allow(drop_bounds)]
impl<'a, Pointer: Deref<Target = P> + Drop, P: ?Sized + 'a, Key, Way> Provider<Key, (Owned, Way)> for &'a Pointer
where
    &'a P: Provider<Key, Way>,
{
    #[inline(always)]
    fn ask(self) -> Key {
        (&**self).ask()
    }
}

pub struct PassedOn;

impl<'a, C: Child<'a, Reach = [(); PARENT]> + Deref, Key, Way> Provider<Key, (PassedOn, Way)> for &'a C
where
    &'a C::Target: Provider<Key, Way>,
{
    #[inline(always)]
    fn ask(self) -> Key {
        (&**self).ask()
    }
}
