//! A key that is missing, and the binding that nearly has it.
//!
//! [`Binds`] has a second impl here, which must lose whenever the key is there. Stable Rust has no
//! priorities between impls, but it has a default for integers. So each call passes `0` as its
//! `Phase`, and this impl wants a `u8` first. While the type is open, rustc takes the impl only if the
//! lookup cannot hold. At the end of the function it becomes `i32`, which leaves the lookup alone.
//! `tests/ui/missing_by_reference.rs` pins it.

use core::ops::Deref;

use super::inject::{Binds, missing};
use super::lookup::{Keyed, Lookup, Named, ruled_out};
use super::number::{Edge, Nowhere};

/// The `Phase` of a call that cannot wait for the end of its function, and so names no near match.
pub struct Settled;

/// The edge of an argument that was not found.
pub struct Unfound<Search, Match, Route>(Search, Match, Route);

impl<Search, Match, Route> Edge for Unfound<Search, Match, Route> {
    type To = Nowhere;
}

/// `Search` is inferred only once this impl is taken, so a key that is there costs no search.
///
/// The last two bounds fail, and so does `Finds` if nothing is near. Of errors at one place, rustc leaves
/// out those that another implies, and so the supertraits below leave only the most helpful.
/// `tests/ui/missing_by_reference.rs` and `missing_binding.rs` pin it.
impl<Any, Key, S, Owner, Who: ?Sized, Search, Match, Route> Binds<Key, Unfound<Search, Match, Route>, S, Owner, Who, u8> for Any
where
    (): Begins<Search>,
    Search: Finds<Key, S, Match, Route>,
    Search: Provided<Key, Owner, Who, S, Match, Route>,
    Match: Reported<Key, Owner, Who, S, Route>,
{
    fn find(_: S) -> Key {
        ruled_out()
    }
}

pub trait Begins<Search> {}

impl Begins<()> for () {}

/// The table `S` has a near match for `Key`. If it has several, `Match` stays unknown.
pub trait Finds<Key, S, Match, Route> {}

/// Nothing implements these two. As the bounds of an impl that is not recommended, they stay out of the
/// message, and so does a label on the whole declaration.
pub trait Exact<Key, S, Match, Route>: Finds<Key, S, Match, Route> {}
pub trait Enough<Key, S, Match, Route>: Exact<Key, S, Match, Route> {}

missing! {
    pub trait Provided<Key, Owner, Who: ?Sized, S, Match, Route> {}
}

#[diagnostic::do_not_recommend]
impl<Key, Owner, Who: ?Sized, S, Match, Route> Provided<Key, Owner, Who, S, Match, Route> for () where
    (): Exact<Key, S, Match, Route>
{
}

/// Fails for each match, with its message.
pub trait Reported<Key, Owner, Who: ?Sized, S, Route> {}

/// The `How` of a row for the type behind an `as`, whose key is a pointer to that type.
pub struct Behind<Key>(Key);

/// Declares a sort of near match, which holds the key that is bound, and the trait that words it.
macro_rules! near {
    ($Match:ident, $Message:ident: $label:tt, $note:tt) => {
        pub struct $Match<Bound>(Bound);

        missing! { $label, $note; pub trait $Message<Key, Owner, Who: ?Sized, Bound, S, Route> {} }

        #[diagnostic::do_not_recommend]
        impl<Key, Owner, Who: ?Sized, Bound, S, Route> $Message<Key, Owner, Who, Bound, S, Route> for () where
            (): Enough<Key, S, $Match<Bound>, Route>
        {
        }

        impl<Key, Owner, Who: ?Sized, Bound, S, Route> Reported<Key, Owner, Who, S, Route> for $Match<Bound> where
            (): $Message<Key, Owner, Who, Bound, S, Route>
        {
        }
    };
}

near! {
    Lent, Owns: "needs `{Key}`, but the binding is injected as `{Bound}`",
    "take `{Bound}`, or make the binding `shared` to clone it, `move` for one owner, or `transient` to build one for each use"
}
near! {
    Pointee, Points: "needs `{Key}`, but the binding is injected as `{Bound}`",
    "take `{Bound}`, or make the binding `mut` for a `&mut`, `arc` for an `Arc`, or `rc` for an `Rc`"
}
near! {
    Value, Borrows: "needs `{Key}`, but the binding is injected by value, as `{Bound}`",
    "take `{Bound}`, or make the binding a singleton or an `input` for a `&`, `mut` for a `&mut`, or `arc` for an `Arc`"
}
near! {
    Exclusive, Shares: "needs `{Key}`, but the binding is `mut`, and injected as `{Bound}`",
    "take `{Bound}`, or remove `mut` to share it; what several services change goes in a `Cell`, `RefCell` or `Mutex`"
}
near! {
    Hidden, Sees: "needs `{Key}`, but the binding has `as`, and is injected only as `{Bound}`",
    "take `{Bound}`; to have both keys, remove `as` and add an `alias` for the trait"
}
near! {
    ByName, Picks: "needs `{Key}`, but each binding with that key is `named`",
    "pick one with a clause such as `with(name, _)`, or remove `named`"
}

/// For each: `[parameters] Match, [what the key derefs to] => the row's key, how`.
macro_rules! searches {
    ($([$($param:tt)*] $Match:ty, [$($Target:ty)?] => $Row:ty, $How:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($param)* Key, S, Source, Route> Finds<Key, S, $Match, (Source, Route)> for ()
        where
            $(Key: Deref<Target = $Target>,)?
            S: Lookup<$Row, $How, Source, Route>,
        {
        }
    )*};
}

searches! {
    ['a,] Lent<&'a Key>, [] => &'a Key, Keyed;
    ['a, T: ?Sized,] Pointee<&'a T>, [T] => &'a T, Keyed;
    [T,] Value<T>, [T] => T, Keyed;
    ['a, T: ?Sized,] Exclusive<&'a mut T>, [T] => &'a mut T, Keyed;
    [Bound,] Hidden<Bound>, [] => *const Key, Behind<Bound>;
    [] ByName<Key>, [] => Key, Named;
}

#[diagnostic::do_not_recommend]
impl<Key: Deref, S, Bound, Source, Route> Finds<Key, S, Hidden<Bound>, (Source, Route, ())> for () where
    S: Lookup<*const Key::Target, Behind<Bound>, Source, Route>
{
}
