//! Asking whether a partial or a parent has a key, where "no" is the expected answer.
//!
//! rustc prefers an inherent constant to a trait's, but only if the inherent impl's bounds hold.
//! So `Probe::<Source, Key, _>::IN_PARTIAL` is the first below if `Source` has the key, and the
//! one from [`Absent`] if not.

use core::marker::PhantomData;

use crate::cell::Layout;
use crate::graph::table::Decl;
use crate::lookup::{Bound, Keyed, Lookup, Place};
use crate::parent::internal::Offers;
use crate::partial::Declares;

pub struct Probe<Source, Key, Route>(PhantomData<(Source, Key, Route)>);

impl<Partials: Rival<Key, Route>, Key, Route> Probe<Partials, Key, Route> {
    pub const IN_PARTIAL: Option<(&'static str, &'static Decl)> = Some(Partials::BINDING);
}

impl<Parent: Offers<Key, Route>, Key, Route> Probe<Parent, Key, Route> {
    pub const IN_PARENT: bool = true;
}

impl<Parent: Layout> Probe<&Parent, (), ()> {
    pub const SOUND: usize = Parent::SOUND;
}

pub trait Absent {
    const SOUND: usize = 0;
    const IN_PARTIAL: Option<(&'static str, &'static Decl)> = None;
    const IN_PARENT: bool = false;
}

impl<Source, Key> Absent for Probe<Source, Key, ()> {}

/// The partials of `Owner` up to number `ID`, as a list for [`Rival`].
pub trait Through<'s, const ID: usize, Owner> {
    type Chain;
}

impl<T, Owner> Through<'_, 0, Owner> for T {
    type Chain = ();
}

/// A list `(partial, its scope, rest)` in which some partial binds `Key`.
pub trait Rival<Key, Route> {
    /// The partial's name, and the binding.
    const BINDING: (&'static str, &'static Decl);
}

pub struct First<Route>(Route);
pub struct Other<Route>(Route);

impl<P: Declares, S: Lookup<Key, Keyed<Bound<Route>>>, Rest, Key, Route> Rival<Key, First<Route>> for (P, S, Rest) {
    const BINDING: (&'static str, &'static Decl) = (P::NAME, &P::DECLS[S::At::N]);
}

impl<P, S, Rest: Rival<Key, Route>, Key, Route> Rival<Key, Other<Route>> for (P, S, Rest) {
    const BINDING: (&'static str, &'static Decl) = Rest::BINDING;
}
