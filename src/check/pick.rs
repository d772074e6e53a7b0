//! The *picks*, which say how the argument for each entry of `with` is found, and the *seats* that they become once the
//! parameter is known.

use core::marker::PhantomData;
use core::ops::Deref;

use super::inject::{Binds, for_each_arity};
use super::lookup::{Lookup, Table, ruled_out};
use super::number::{Along, Nowhere};

/// `Value` is what is evaluated beforehand for the parameter `Arg`, and `E` is the edge.
pub trait Pick<Arg, Seat, Value, E, S, Who: ?Sized, Phase> {
    fn seat(self) -> Seat;
}

/// `How` supplies a `Key`, which is then coerced to `Arg`.
pub struct Seat<How, Key = (), Arg = ()>(pub How, PhantomData<fn(Arg) -> Key>);

impl<How, Key, Arg> Seat<How, Key, Arg> {
    #[inline(always)]
    pub(super) fn new(how: How) -> Self {
        Self(how, PhantomData)
    }
}

/// A seat that knows the type of what it supplies before rustc has read the entry.
pub trait Early {}

impl<How: Early, Key, Arg> Early for Seat<How, Key, Arg> {}

impl<How: Early, T> Seat<How, T, T> {
    /// Lets a binding settle a generic parameter before rustc reads the expressions, which may depend on it. Where the two
    /// types differ, rustc finds the method of [`Differing`]. The test `a_name_settles_a_generic_parameter_first` pins it.
    #[inline(always)]
    pub fn settle_parameter(&self) {}
}

pub struct Differing;

impl Differing {
    #[inline(always)]
    pub fn settle_parameter(&self) {}
}

impl<How, Key, Arg> Deref for Seat<How, Key, Arg> {
    type Target = Differing;

    #[inline(always)]
    fn deref(&self) -> &Differing {
        &Differing
    }
}

/// How to get a key from the table `S`.
pub struct Getter<S, Key>(pub fn(S) -> Key);

impl<S, Key> Early for Getter<S, Key> {}

impl<S, Key> Getter<S, Key> {
    #[inline(always)]
    pub fn supply(&self, table: S, (): ()) -> Key {
        (self.0)(table)
    }
}

/// `_`. It is made with `Key` and `Arg` the same, and lets their lifetimes part as `wire`'s `pass` does.
pub struct ByType<Key, Arg>(PhantomData<fn(Key) -> Arg>);

impl<Key> ByType<Key, Key> {
    pub const PICK: Self = Self(PhantomData);
}

impl<Key, Arg, E, S: Table, Who: ?Sized, Phase> Pick<Arg, Seat<Getter<S, Key>>, (), E, S, Who, Phase> for ByType<Key, Arg>
where
    (): Binds<Key, E, S, S::Owner, Who, Phase>,
{
    #[inline(always)]
    fn seat(self) -> Seat<Getter<S, Key>> {
        Seat::new(Getter(<()>::find))
    }
}

/// A name: how to get the key of the record at `Route`.
pub struct ByName<S, Key, Route>(pub(super) fn(S) -> Key, PhantomData<Route>);

#[inline(always)]
pub fn by_name<Key, How, Source, Route, S: Lookup<Key, How, Source, Route>>(_: S) -> ByName<S, Key, Route> {
    ByName(S::get, PhantomData)
}

impl<Key, Route, Arg, S, Who: ?Sized, Phase> Pick<Arg, Seat<Getter<S, Key>, Key, Arg>, (), Along<(), Route>, S, Who, Phase>
    for ByName<S, Key, Route>
{
    #[inline(always)]
    fn seat(self) -> Seat<Getter<S, Key>, Key, Arg> {
        Seat::new(Getter(self.0))
    }
}

/// The name of an `arc` or `rc` binding, which gives its pointer or its reference, as the parameter asks.
pub struct Either<S, Owned, Borrowed, Route>(pub(super) fn(S) -> Owned, pub(super) fn(S) -> Borrowed, PhantomData<Route>);

#[inline(always)]
pub fn by_either_key<Owned, Borrowed, How, Owns, Lends, Route, S>(_: S) -> Either<S, Owned, Borrowed, Route>
where
    S: Lookup<Owned, How, Owns, Route> + Lookup<Borrowed, How, Lends, Route>,
{
    Either(<S as Lookup<_, How, Owns, _>>::get, <S as Lookup<_, How, Lends, _>>::get, PhantomData)
}

impl<Owned, Borrowed, Key, Arg, Route, S, Who: ?Sized, Phase>
    Pick<Arg, Seat<Chosen<S, Owned, Key>, Key, Arg>, (), Along<(), Route>, S, Who, Phase> for Either<S, Owned, Borrowed, Route>
where
    Arg: PickedEither<Who, Owned, Borrowed, Key>,
{
    #[inline(always)]
    fn seat(self) -> Seat<Chosen<S, Owned, Key>, Key, Arg> {
        Seat::new(Chosen(Getter(Arg::pick(self.0, self.1)), PhantomData))
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Who}` needs `{Self}`, but the binding that is named for it is injected as `{Owned}` or `{Borrowed}`",
    label = "needs `{Self}`",
    note = "name another binding, or change one of the types"
)]
pub trait PickedEither<Who: ?Sized, Owned, Borrowed, Key> {
    fn pick<S>(owned: fn(S) -> Owned, borrowed: fn(S) -> Borrowed) -> fn(S) -> Key;
}

macro_rules! picked_either {
    ($($(#[$attr:meta])* $Arg:ty => $Key:ident, $pick:tt;)*) => {$(
        $(#[$attr])*
        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, Who: ?Sized, Owned, Borrowed> PickedEither<Who, Owned, Borrowed, $Key> for $Arg {
            #[inline(always)]
            fn pick<S>(owned: fn(S) -> Owned, borrowed: fn(S) -> Borrowed) -> fn(S) -> $Key {
                (owned, borrowed).$pick
            }
        }
    )*};
}

picked_either! {
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    alloc::sync::Arc<T> => Owned, 0;
    #[cfg(feature = "alloc")]
    alloc::rc::Rc<T> => Owned, 0;
    &T => Borrowed, 1;
}

/// The getter for whichever key was picked.
pub struct Chosen<S, Owned, Key>(Getter<S, Key>, PhantomData<fn() -> Owned>);

impl<S, Owned, Key> Early for Chosen<S, Owned, Key> {}

impl<S, Owned> Chosen<S, Owned, Owned> {
    /// rustc tries this before the getter's own, so a parameter that could be either gets the pointer.
    #[inline(always)]
    pub fn supply(&self, table: S, (): ()) -> Owned {
        (self.0.0)(table)
    }
}

impl<S, Owned, Key> Deref for Chosen<S, Owned, Key> {
    type Target = Getter<S, Key>;

    #[inline(always)]
    fn deref(&self) -> &Getter<S, Key> {
        &self.0
    }
}

/// An expression, which is no edge.
pub struct ByValue;

impl Early for ByValue {}

impl ByValue {
    #[inline(always)]
    pub fn supply<S, T>(&self, _: S, value: T) -> T {
        value
    }

    /// What rustc finds for an [`ItemType`] other than `()`.
    #[inline(always)]
    pub fn or_pick<P>(&self, _: P) -> Self {
        Self
    }
}

impl<Arg, S, Who: ?Sized, Phase> Pick<Arg, Seat<Self>, Arg, Along<(), Nowhere>, S, Who, Phase> for ByValue {
    #[inline(always)]
    fn seat(self) -> Seat<Self> {
        Seat::new(self)
    }
}

/// The type of the item that a name may mean, which is `()` if there is none.
pub struct ItemType<T>(PhantomData<T>);

#[inline(always)]
pub fn item_type<T>(_: impl FnOnce() -> T) -> ItemType<T> {
    ItemType(PhantomData)
}

impl ItemType<()> {
    #[inline(always)]
    pub fn or_pick<P>(&self, binding: P) -> P {
        binding
    }
}

impl<T> Deref for ItemType<T> {
    type Target = ByValue;

    #[inline(always)]
    fn deref(&self) -> &ByValue {
        &ByValue
    }
}

/// An entry that fetches its binding itself, such as `self.config.baud`, and has the edge `E`.
pub struct ByEdge<E>(pub PhantomData<E>);

/// What a seat holds if it is not [`Early`].
pub struct Late<T>(pub T);

impl<Arg, E, S, Who: ?Sized, Phase> Pick<Arg, Seat<Late<()>>, (), E, S, Who, Phase> for ByEdge<E> {
    #[inline(always)]
    fn seat(self) -> Seat<Late<()>> {
        Seat::new(Late(()))
    }
}

/// A name that has been reported as a mistake.
pub struct Unknown;

impl Unknown {
    pub fn supply<S, T>(&self, _: S, (): ()) -> T {
        ruled_out()
    }
}

impl<Arg, S, Who: ?Sized, Phase> Pick<Arg, Seat<Self>, (), Along<(), Nowhere>, S, Who, Phase> for Unknown {
    fn seat(self) -> Seat<Self> {
        Seat::new(self)
    }
}

macro_rules! early {
    ($count:tt $([$A:ident $K:ident $E:ident $V:ident $a:ident $v:ident])*) => {
        impl<$($K: Early),*> Early for ($($K,)*) {}
    };
}

for_each_arity!(early);
