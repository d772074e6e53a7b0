//! The bounds of `replace`, and the needs that are left to it.

use alloc::string::String;
use core::any::{Any, type_name};
use core::marker::PhantomData;

use super::needs::{Lenient, Meets};
use super::replaced::{Joint, Replacements};
use super::spare::{Boxed, Cloned, Holds, Spare, SpareNeeds};
use super::steps::Placed;
use crate::check::lookup::{Bound, Decoy, Flip, Itself, Keyed, Lookup, Reached, Supply};
use crate::check::number::Place;
use crate::check::resolve::Available;
use crate::table::decl::{NONE, shown_name};
use crate::table::edges::Records;

/// The started stage of a `Replaceable` container.
pub trait Replaceable {
    type Boxed: Boxed + ?Sized;

    const RECORDS: &'static Records;
    const BY_KEY: &'static [Joint];

    fn spares(&mut self) -> (&mut Replacements, &mut SpareNeeds<Self::Boxed>);

    fn needs(&self) -> &SpareNeeds<Self::Boxed>;
}

/// The row at `Route` has the key of a record, which has this number and this spare.
#[diagnostic::on_unimplemented(
    message = "`{Key}` is lent from an `arc` or `rc` binding, and cannot be replaced alone",
    label = "is only the reference",
    note = "replace the pointer, and the reference follows"
)]
pub trait HasSpare<Route, Key>: Replaceable {
    fn spare(&mut self) -> (usize, &mut Spare<Self::Boxed, Key>);
}

/// A partial of the container needs `Key`, and nothing binds it.
pub trait Lacks<Key> {}

/// What [`Lacks`] has found.
pub struct Unbound;

/// The table `Self` knows `Key`, in the way that `Found` says.
#[diagnostic::on_unimplemented(
    message = "missing binding: `{Container}` does not provide `{Key}`",
    label = "no binding has the key `{Key}`",
    note = "name the key as a constructor takes it, as in `replace::<Arc<dyn Clock>>(..)`; a `named` binding has none"
)]
pub trait Replace<Key, Found, Container> {
    type Itself;
}

#[diagnostic::do_not_recommend]
impl<S: Lookup<Key, Keyed, Bound<Sort>, Route>, Key, Sort, Route, Container> Replace<Key, (Sort, Route), Container> for S {
    type Itself = ();
}

#[diagnostic::do_not_recommend]
impl<S, Key, Container: Lacks<Key>> Replace<Key, Unbound, Container> for S {
    type Itself = ();
}

/// Keeps rustc from choosing an impl before it knows the key. `tests/ui/std/replace_unbound.rs` pins it.
#[diagnostic::do_not_recommend]
impl<S, Container> Replace<Decoy<0>, Decoy<0>, Container> for S {
    type Itself = ();
}

/// Stores a replacement where `Self` has found its key.
pub trait Stored<S, Key, Container> {
    fn store(container: &mut Container, value: Key);
}

#[diagnostic::on_unimplemented(
    message = "a replacement is injected as a clone, but `{Self}` is not `Clone`",
    label = "cannot be cloned",
    note = "bind it with `arc` or `rc`, or replace the binding with `override`"
)]
pub trait Replacement: Any + Clone {}

#[diagnostic::do_not_recommend]
impl<Key: Any + Clone> Replacement for Key {}

impl<S, Key: Replacement, Container, Sort, Route> Stored<S, Key, Container> for (Sort, Route)
where
    Self: Available<Key, S>,
    Container: HasSpare<Route, Key, Boxed: Holds<Key>>,
{
    fn store(container: &mut Container, value: Key) {
        let (n, spare): (usize, &mut Spare<Container::Boxed, Key>) = container.spare();
        *spare = Spare::of(value);
        container.spares().0.add(n, Container::RECORDS, Container::BY_KEY);
    }
}

impl<S, Key: Replacement, Container: Replaceable<Boxed: Holds<Cloned<Key>>>> Stored<S, Key, Container> for Unbound {
    fn store(container: &mut Container, value: Key) {
        container.spares().1.put(value);
    }
}

/// `Owner`, written so that naming it infers the way to `Key`. `check/resolve.rs` has the same for `resolve`.
pub type Replacing<Owner, S, Key, Container, Found> = <Owner as Itself<<S as Replace<Key, Found, Container>>::Itself>>::Type;

/// `S: Replace<Key, Self, _>`, turned round so that `impl Trait` can state it. It is silent if `Sound` is erroneous.
pub trait WayTo<S, Key, Container, Sound>:
    Sized + Stored<S, Key, Container> + Flip<S, Type = S> + Flip<S, Type: Replace<Key, Self, Container>>
{
}

impl<S: Replace<Key, Found, Container>, Key, Found: Stored<S, Key, Container>, Container, Sound> WayTo<S, Key, Container, Sound>
    for Found
{
}

pub fn replace<S: Replace<Key, Found, Container>, Key, Container, Found: Stored<S, Key, Container>>(
    container: &mut Container,
    value: Key,
) {
    Found::store(container, value);
}

/// What becomes of need `At` in a container with `needs ..`: it is left to `replace`.
pub struct Spared<At>(At);

impl<At> Lenient for Spared<At> {}

/// rustc takes this only if the lookup cannot hold, as for `Left`.
impl<'s, At: Place, Key: Any, C: Replaceable, Inner: Placed, Who> Meets<Key, (), &'s C, Inner, Who, u8> for Spared<At>
where
    &'s C: Reached<Inner::Root>,
{
    const FORWARD: Option<fn(Inner) -> Key> = spared::<C, At, Inner, Key>(PhantomData).get;
}

/// The forward of such a need.
pub const fn spared<'s, C: Replaceable + 's, At: Place, Inner: Placed, Key: Any>(
    _: PhantomData<(&'s C, At)>,
) -> Supply<Inner, Key>
where
    &'s C: Reached<Inner::Root>,
{
    Supply::by(|inner| {
        let container: &C = <&'s C>::from_root(inner.root());
        container.needs().get().unwrap_or_else(|| unsupplied(C::RECORDS, At::N, type_name::<Key>()))
    })
}

#[cold]
#[inline]
fn unsupplied(records: &Records, n: usize, key: &str) -> ! {
    let (mut users, mut user): (String, usize) = (String::new(), records.next_user(n, 0));
    while user != NONE {
        users.extend([if users.is_empty() { ", for `" } else { " or `" }, shown_name(records.decls, user), "`"]);
        user = records.next_user(n, user + 1);
    }
    let (partial, need, owner): (&str, &str, &str) = (records.decls[n].origin, shown_name(records.decls, n), records.name);
    panic!("`{partial}` needs `{need}`{users}, and nothing supplies it: call `replace::<{key}>(..)`, or bind it in `{owner}`")
}
