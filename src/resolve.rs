//! The bounds of a container's `resolve`: the key is bound, and is not a `move` binding's.

use crate::lookup::{Bound, Itself, Keyed, Lookup, Place};

/// The use of a `move` binding. `Name` is a type that is named after it.
pub struct Moved<Name>(Name);

pub trait Reusable {}

impl Reusable for () {}
impl<Name: NotMoved> Reusable for Moved<Name> {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is a `move` binding, which cannot be resolved or inherited",
    label = "could take the value a second time",
    note = "inject it into one constructor, or take it with its accessor, which returns an `Option`"
)]
pub trait NotMoved {}

/// The bound of a container's `resolve`.
#[diagnostic::on_unimplemented(
    message = "missing binding: `{Container}` does not provide `{Key}`",
    label = "no binding has the key `{Key}`",
    note = "singletons and inputs resolve as `&T`, the other kinds as `T`; one with `as` resolves as that type only, and a `named` one not at all"
)]
pub trait Resolve<Key, Route, Container>: Sized {
    type Use;

    fn resolve(self) -> Key;
}

#[diagnostic::do_not_recommend]
impl<S: Lookup<Key, Keyed<Bound<Route>>>, Key, Route, Container> Resolve<Key, Route, Container> for S {
    type Use = <S::At as Place>::Use;

    #[inline(always)]
    fn resolve(self) -> Key {
        self.get()
    }
}

/// `Container`, written so that naming it infers the route to `Key`.
///
/// With partials, `resolve` needs the route as a second type parameter. Only an `impl Trait`
/// argument can be left out of `resolve::<Key>()`, and the only argument is `self`.
pub type Resolving<Container, S, Key, Route> = <Container as Itself<<S as Resolve<Key, Route, Container>>::Use>>::Type;

/// `S: Resolve<Key, Self, Container>`, turned round so that `impl Trait` can state it.
pub trait RouteTo<S, Key, Container>: Sized + Flip<S, Type = S> + Flip<S, Type: Resolve<Key, Self, Container>> {}

impl<S: Resolve<Key, Route, Container, Use: Reusable>, Key, Route, Container> RouteTo<S, Key, Container> for Route {}

/// `Other`, written so that it mentions `Self`.
pub trait Flip<Other> {
    type Type;
}

impl<T, Other> Flip<Other> for T {
    type Type = Other;
}
