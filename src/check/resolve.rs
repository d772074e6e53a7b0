//! The bounds of a container's `resolve`: the key is bound, not omitted, and not that of a value
//! with one consumer.

use super::lookup::{Bound, Counted, Direct, Flip, Itself, Keyed, Listed, Lookup, Never};

/// The use of a `move` or `mut` binding. `Name` is a type that is named after it.
pub struct Moved<Name>(Name);

pub trait Reusable {}

impl Reusable for Counted {}

impl Reusable for Listed {}
impl Reusable for Direct<()> {}
impl<Name> Reusable for Direct<Moved<Name>> where Self: NotMoved<Name> {}

#[diagnostic::on_unimplemented(
    message = "`{Name}` is a `move` binding, which cannot be resolved or inherited",
    label = "could take the value a second time",
    note = "inject a `move` or `mut` value into one constructor, or take it with its accessor, which returns an `Option`"
)]
pub trait NotMoved<Name> {}

#[diagnostic::do_not_recommend]
impl<Name, T: Never> NotMoved<Name> for T {}

/// The record at `Route` has not been omitted from this container.
pub trait Present<Route> {}

#[diagnostic::on_unimplemented(
    message = "`{Key}` is omitted, and cannot be resolved or inherited",
    label = "left out of this container",
    note = "remove the `omit` line, or `override` the binding instead"
)]
pub trait NotOmitted<Key, S, Route> {}

#[diagnostic::do_not_recommend]
impl<Found, Key, S: Present<Route>, Route> NotOmitted<Key, S, Route> for Found {}

/// What has been found can be handed to anyone who asks.
pub trait Available<Key, S> {}

// With the same `Self` for both traits, rustc would report the outer one. `tests/ui/omit_resolved.rs` pins it.
impl<Key, S, Sort: Reusable, At> Available<Key, S> for (Sort, At) where [At; 0]: NotOmitted<Key, S, At> {}

#[diagnostic::on_unimplemented(
    message = "missing binding: `{Container}` does not provide `{Key}`",
    label = "no binding has the key `{Key}`",
    note = "singletons and inputs resolve as `&T`, the other kinds as `T`; one with `as` resolves as that type only, and a \
            `named` one not at all"
)]
pub trait Resolve<Key, Found, Container>: Sized {
    type Itself;

    fn resolve(self) -> Key;
}

#[diagnostic::do_not_recommend]
impl<S: Lookup<Key, Keyed, Bound<Sort>, Route>, Key, Sort, Route, Container> Resolve<Key, (Sort, Route), Container> for S {
    type Itself = ();

    #[inline(always)]
    fn resolve(self) -> Key {
        self.get()
    }
}

/// `Container`, written so that naming it infers the route to `Key`.
///
/// `resolve` needs the route as a second type parameter. Only an `impl Trait` argument can be left
/// out of `resolve::<Key>()`, and the only argument is `self`.
pub type Resolving<Container, S, Key, Found> = <Container as Itself<<S as Resolve<Key, Found, Container>>::Itself>>::Type;

/// `S: Resolve<Key, Self, Container>`, turned round so that `impl Trait` can state it.
/// It is silent if `Sound` is erroneous.
pub trait RouteTo<S, Key, Container, Sound>: Sized + Flip<S, Type = S> + Flip<S, Type: Resolve<Key, Self, Container>> {}

impl<S: Resolve<Key, Found, Container>, Key, Found: Available<Key, S>, Container, Sound> RouteTo<S, Key, Container, Sound>
    for Found
{
}
