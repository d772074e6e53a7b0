//! The functions that call a constructor.
//!
//! The bounds that can fail are on the line of the function's name, or rustc would quote three more lines.
//! `tests/ui/missing_binding.rs` pins it.
//! `P` is the phase of `near.rs`.

use core::marker::PhantomData;

use super::fit::{Now, Returns};
use super::inject::{Built, Constructor, Shapes, Site, Supplied};
use super::pick::{Call, Injected};

/// Looks up the arguments and calls the constructor.
///
/// `pass` is `itself`. Being passed lets the lifetimes of its two types part, so that a key
/// such as `&'static str` can be the argument for `&'a str`. No bound could say that. It comes
/// last: with `Args` known by then, rustc has no subtyping to put off. `.ci/counts` guards the cost.
#[inline(always)]
#[rustfmt::skip]
pub fn wire<F: Constructor<Args, R> + Supplied<Keys, E, S, Who, P> + Returns<R, Want, When, Out>,
    Who, S, Want: ?Sized, When, Shape: Shapes<F, Args, R>, Keys, Args, E, R, Out, P,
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

/// `wire` with picks. The result takes the expressions among them, and `()` for each other pick.
/// By then rustc has read the constructor, and coerces each to its parameter's type.
/// The test `an_expression_is_coerced_to_its_parameter` pins it.
#[inline(always)]
#[rustfmt::skip]
pub fn wire_with<F: Constructor<Args, R> + Injected<Args, Picks, Values, E, S, Who, P> + Returns<R, Want, When, Out>,
    Who, S, Want: ?Sized, When, Shape: Shapes<F, Args, R>, Picks, Values, Args, E, R, Out, P,
>(
    table: S,
    _: Site<Who, Want, When, Shape>,
    _: P,
    picks: Picks,
    constructor: F,
) -> Call<(S, Picks, F), Values, Built<Out, E>> {
    Call((table, picks, constructor), call_with::<Who, S, Want, When, Picks, Values, Args, E, R, Out, P, F>)
}

/// Not a closure: a pointer to one leads to a shim that stays out of line, and with it the table stays in memory.
#[inline(always)]
fn call_with<Who, S, Want: ?Sized, When, Picks, Values, Args, E, R, Out, P, F>(
    (table, picks, constructor): (S, Picks, F),
    values: Values,
) -> Built<Out, E>
where
    F: Constructor<Args, R>,
    F: Injected<Args, Picks, Values, E, S, Who, P>,
    F: Returns<R, Want, When, Out>,
{
    Built(F::checked(constructor.construct(F::arguments(table, picks, values))), PhantomData)
}

// The same three for the default constructor. It has no tokens of the user's to underline, so the
// bounds are on `Who`, which is written in a turbofish. A macro for both would lengthen every error.
// `tests/ui/missing_for_new.rs` pins it.

#[inline(always)]
#[rustfmt::skip]
pub fn wire_new<Who: Supplied<Keys, E, S, Who, P> + NewReturns<F, R, Want, When, Out>,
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

#[inline(always)]
#[rustfmt::skip]
pub fn wire_new_with<Who: NewInjected<F, Args, Picks, Values, E, S, Who, P> + NewReturns<F, R, Want, When, Out>,
    S, Want: ?Sized, When, Picks, Values, Args, E, R, Out, P, F: Constructor<Args, R>,
>(
    table: S,
    _: P,
    picks: Picks,
    constructor: F,
) -> Call<(S, Picks, F), Values, Built<Out, E>> {
    Call((table, picks, constructor), call_new_with::<Who, S, Want, When, Picks, Values, Args, E, R, Out, P, F>)
}

#[inline(always)]
fn call_new_with<Who, S, Want: ?Sized, When, Picks, Values, Args, E, R, Out, P, F>(
    (table, picks, constructor): (S, Picks, F),
    values: Values,
) -> Built<Out, E>
where
    F: Constructor<Args, R>,
    Who: NewInjected<F, Args, Picks, Values, E, S, Who, P>,
    Who: NewReturns<F, R, Want, When, Out>,
{
    Built(Who::checked(constructor.construct(Who::arguments(table, picks, values))), PhantomData)
}

// These wait until `F` is known, as the bounds on `F` itself do. Otherwise they would settle the
// constructor's types first, and a mistake would read as "not a constructor".

pub trait NewReturns<F, R, Want: ?Sized, When, Out> {
    const CHECKED: fn(R) -> Out;

    #[inline(always)]
    fn checked(result: R) -> Out {
        Self::CHECKED(result)
    }
}

impl<Who, F: Returns<R, Want, When, Out>, R, Want: ?Sized, When, Out> NewReturns<F, R, Want, When, Out> for Who {
    const CHECKED: fn(R) -> Out = F::CHECKED;
}

pub trait NewInjected<F, Args, Picks, Values, E, S, Who, P> {
    fn arguments(table: S, picks: Picks, values: Values) -> Args;
}

impl<F: Injected<Args, Picks, Values, E, S, Who, P>, Args, Picks, Values, E, S, Who, P>
    NewInjected<F, Args, Picks, Values, E, S, Who, P> for Who
{
    #[inline(always)]
    fn arguments(table: S, picks: Picks, values: Values) -> Args {
        F::arguments(table, picks, values)
    }
}
