//! The functions that call a constructor.
//!
//! The bounds that can fail are on the line of the function's name, or rustc would quote three more lines.
//! `tests/ui/missing_binding.rs` pins it.
//! `P` is the phase of `near.rs`.

use core::marker::PhantomData;

use super::fit::{Now, Returns};
use super::inject::{Built, Constructor, Shapes, Site, Supplied};

/// Looks up the arguments and calls the constructor.
///
/// `pass` is `itself`. Being passed lets the lifetimes of its two types part, so that a key
/// such as `&'static str` can be the argument for `&'a str`. No bound could say that. It comes
/// last: with `Args` known by then, rustc has no subtyping to put off. `.ci/counts` guards the cost.
#[inline(always)]
#[rustfmt::skip]
pub fn wire<F: Constructor<Args, R> + Supplied<Keys, E, S, Who, P> + Returns<R, Want, When, Out>,
    Who: ?Sized, S, Want: ?Sized, When, Shape: Shapes<F, Args, R>, Keys, Args, E, R, Out, P,
>(
    table: S,
    _: Site<Who, Want, When, Shape>,
    _: P,
    constructor: F,
    pass: fn(Keys) -> Args,
) -> Built<Out, E> {
    Built(F::CHECKED(constructor.construct(pass(F::keys(table)))), PhantomData)
}

/// The same for a constructor that returns the binding's type, which rustc takes from the caller.
#[inline(always)]
#[rustfmt::skip]
pub fn make<F: Constructor<Args, R> + Supplied<Keys, E, S, Who, P> + Returns<R, Who, Now, Who>,
    Who, S, Shape: Shapes<F, Args, R>, Keys, Args, E, R, P,
>(
    table: S,
    _: PhantomData<(Who, Shape)>,
    _: P,
    constructor: F,
    pass: fn(Keys) -> Args,
) -> Built<Who, E> {
    Built(F::CHECKED(constructor.construct(pass(F::keys(table)))), PhantomData)
}

// The same two for the default constructor. It has no tokens of the user's to underline, so the
// bounds are on `Who`, which is written in a turbofish. A macro for both would lengthen every error.
// `tests/ui/missing_for_new.rs` pins it.

#[inline(always)]
#[rustfmt::skip]
pub fn wire_new<Who: ?Sized + Supplied<Keys, E, S, Who, P> + NewReturns<F, R, Want, When, Out>,
    S, Want: ?Sized, When, Keys, Args, E, R, Out, P, F: Constructor<Args, R>,
>(
    table: S,
    _: P,
    constructor: F,
    pass: fn(Keys) -> Args,
) -> Built<Out, E> {
    Built(Who::CHECKED(constructor.construct(pass(Who::keys(table)))), PhantomData)
}

#[inline(always)]
#[rustfmt::skip]
pub fn make_new<Who: Supplied<Keys, E, S, Who, P> + NewReturns<F, R, Who, Now, Who>,
    S, Keys, Args, E, R, P, F: Constructor<Args, R>,
>(
    table: S,
    _: P,
    constructor: F,
    pass: fn(Keys) -> Args,
) -> Built<Who, E> {
    Built(Who::CHECKED(constructor.construct(pass(Who::keys(table)))), PhantomData)
}

// This waits until `F` is known, as the bounds on `F` itself do. Otherwise it would settle the
// constructor's types first, and a mistake would read as "not a constructor".

pub trait NewReturns<F, R, Want: ?Sized, When, Out> {
    const CHECKED: fn(R) -> Out;

    #[inline(always)]
    fn checked(result: R) -> Out {
        Self::CHECKED(result)
    }
}

impl<Who: ?Sized, F: Returns<R, Want, When, Out>, R, Want: ?Sized, When, Out> NewReturns<F, R, Want, When, Out> for Who {
    const CHECKED: fn(R) -> Out = F::CHECKED;
}
