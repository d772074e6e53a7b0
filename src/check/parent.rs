//! What a child container can `inherit`, and from whom.

use core::ops::Deref;

use super::fit::Given;
use super::lookup::{Bound, Direct, Keyed, Listed, Lookup};
use super::number::Place;
use super::resolve::Available;
use crate::api::Provides;

/// A reference to a container, or to a foreign parent, that has `Key`.
pub trait Has<Key, Found, Mask> {
    fn give(self) -> Key;
}

/// What is found through [`Provides`].
pub struct Foreign;

impl<Key, S> Available<Key, S> for Foreign {}

#[diagnostic::do_not_recommend]
impl<'a, Parent: Provides<'a, Key> + ?Sized, Key, Mask> Has<Key, Foreign, Mask> for &'a Parent {
    #[inline(always)]
    fn give(self) -> Key {
        self.provide()
    }
}

#[diagnostic::do_not_recommend]
impl<Container: Lookup<Key, Keyed, Bound<Direct<Use>>, Route>, Key, Use, Route, Mask> Has<Key, (Direct<Use>, Route), Mask>
    for Container
{
    #[inline(always)]
    fn give(self) -> Key {
        self.get()
    }
}

#[diagnostic::do_not_recommend]
impl<Container, Key, Route, Mask: Admits<Container, List<Key>>> Has<Key, (Listed, Route), Mask> for &Container
where
    Self: Lookup<Key, Keyed, Bound<Listed>, Route>,
{
    #[inline(always)]
    fn give(self) -> Key {
        self.get()
    }
}

/// The mask `Self` lets a child take the parent's `Key`, because the child has none of its own. See `run/yielded.rs`.
pub trait Admits<Parent, Key, Whose = ()> {}

/// The mask of a child that names what it inherits.
pub struct All;

impl<Parent, Key, Whose> Admits<Parent, Key, Whose> for All {}

/// For [`Admits`]: the key of a container's list.
pub struct List<Key>(Key);

/// A reference to the value of a `parent` binding, which leads to an `S` that has `Key`.
///
/// A pointer that owns its target is told from a reference by its `Drop` impl, which needs no `alloc`.
pub trait Offers<Key, S, Found, Way, Mask = All> {
    fn offer(self) -> Key;
}

pub struct Borrowed;
pub struct Owned;

#[diagnostic::do_not_recommend]
impl<'p, P: ?Sized, Key, Found, Mask> Offers<Key, &'p P, Found, Borrowed, Mask> for &&'p P
where
    &'p P: Has<Key, Found, Mask>,
{
    #[inline(always)]
    fn offer(self) -> Key {
        (*self).give()
    }
}

#[diagnostic::do_not_recommend]
#[allow(drop_bounds)]
impl<'s, Pointer: Deref<Target = P> + Drop, P: ?Sized + 's, Key, Found, Mask> Offers<Key, &'s P, Found, Owned, Mask>
    for &'s Pointer
where
    &'s P: Has<Key, Found, Mask>,
{
    #[inline(always)]
    fn offer(self) -> Key {
        (&**self).give()
    }
}

#[diagnostic::do_not_recommend]
#[allow(drop_bounds)]
impl<'p, Pointer: Deref<Target = P> + Drop, P: ?Sized + 'p, Key, Found, Mask> Offers<Key, &'p P, Found, (Borrowed, Owned), Mask>
    for &&'p Pointer
where
    &'p P: Has<Key, Found, Mask>,
{
    #[inline(always)]
    fn offer(self) -> Key {
        (&***self).give()
    }
}

/// A partial's `Handle`, which is a parent by value.
pub trait IsHandle {}

pub struct Held;

#[diagnostic::do_not_recommend]
impl<'s, Handle: IsHandle + Provides<'s, Key>, Key, Mask: Admits<Handle, Key>> Offers<Key, &'s Handle, Foreign, Held, Mask>
    for &'s Handle
{
    #[inline(always)]
    fn offer(self) -> Key {
        self.provide()
    }
}

/// The last parameter of `Provides`, for the reference that a handle lends from an `Arc`.
pub struct Lending;

#[diagnostic::do_not_recommend]
impl<'s, Handle: IsHandle + Provides<'s, &'s T, Lending>, T: ?Sized, Mask> Offers<&'s T, &'s Handle, Foreign, Lending, Mask>
    for &'s Handle
where
    Mask: Admits<Handle, &'s T, Lending>,
{
    #[inline(always)]
    fn offer(self) -> &'s T {
        self.provide()
    }
}

/// The route of a key that an `inherit parent`, which is record `At`, passes on.
pub struct Onward<At, Way>(At, Way);

impl<At: Place, Way> Place for Onward<At, Way> {
    const N: usize = At::N;
}

/// `Self` is a type that the child can inherit from `Parent`, whose own lifetimes are in `Key`.
#[diagnostic::on_unimplemented(
    message = "missing binding: cannot inherit `{Self}`, which the parent `{Parent}` does not provide",
    label = "not in the parent",
    note = "write the type as the parent injects it, such as `&'p T` for a singleton; a `move` binding cannot be inherited, nor \
            an omitted one, and a parent passes on from its own parent only what it inherits itself",
    note = "a parent is a reference or an `Arc` to a container that has started, or to a type that implements \
            `wirewrap::Provides`"
)]
pub trait Inherited<'s, Parent, Key, Route> {
    fn inherit(parent: &'s Parent) -> Key;
}

#[diagnostic::do_not_recommend]
impl<'s, Written, Parent: 's, Key, S, Found: Available<Key, S>, Way> Inherited<'s, Parent, Key, (S, Found, Way)> for Written
where
    &'s Parent: Offers<Key, S, Found, Way>,
{
    #[inline(always)]
    fn inherit(parent: &'s Parent) -> Key {
        parent.offer()
    }
}

impl<'s, Parent, Key> Given<&'s Parent, Key> {
    /// The caller shortens the result's lifetimes, which only code that knows the type can do.
    #[inline(always)]
    pub fn inherited<Written: Inherited<'s, Parent, Key, Route>, Route>(self) -> Key {
        Written::inherit(self.0)
    }
}
