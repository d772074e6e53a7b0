//! Calling a constructor: its signature says what to look up, and where each argument was found
//! becomes the binding's edges in the graph.
//!
//! Every trait here that can fail has its own message. Those that take the constructor as `Self`
//! do so because rustc then underlines it.

use core::marker::PhantomData;

use crate::lookup::{At, Keyed, Lookup, Place, Scope};

/// What a binding's build function returns: the value, and the edges as a type.
pub struct Built<T, E>(pub T, pub PhantomData<E>);

/// A tuple of [`Place`]s.
pub trait Edges {
    const LIST: &'static [usize];
}

/// Reads the edges off a build function without calling it.
pub const fn edges<S, T, E: Edges>(_: impl FnOnce(S) -> Built<T, E> + Copy) -> &'static [usize] {
    E::LIST
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a constructor of at most 16 parameters",
    label = "expected a function, a tuple struct or a closure",
    note = "for a value, leave out the call (`= Console::new`), write a closure (`= || Console`), or make the binding `const`",
    note = "for more than 16 parameters, gather some of them in a struct with a binding of its own"
)]
pub trait Constructor<Args> {
    type Output;

    fn construct(self, args: Args) -> Self::Output;
}

/// Every parameter can be supplied. Kept apart from [`Constructor`]: as one bound, a failure here
/// would read as "no arity fits".
#[diagnostic::on_unimplemented(
    message = "`with` has the wrong number of arguments for a constructor that takes `{Args}`",
    label = "takes `{Args}`",
    note = "give `with` one entry for each parameter: a binding's name, or `_` to find it by type"
)]
pub trait Injected<Args, Picks, Routes, S, Who> {
    type Edges;

    fn arguments(scope: S, picks: Picks) -> Args;
}

/// Supplies one parameter, of type `Key`, to the binding of type `Who`.
#[diagnostic::on_unimplemented(
    message = "missing binding: `{Who}` needs `{Key}`, which `{Owner}` does not provide",
    label = "needs `{Key}`",
    note = "add a binding for it or, in a partial, a `needs` line",
    note = "if it is bound, check its form: singletons and inputs are injected as `&T`; `transient`, `const`, `shared` and `move` as `T`; a binding with `as` only as that type; a `named` one only through `with`"
)]
pub trait Argument<Key, Route, S, Owner, Who> {
    type At: Place;

    fn supply(self, scope: S) -> Key;
}

/// No `with` clause, or `_` in one.
pub struct ByType;

#[diagnostic::do_not_recommend]
impl<Key, Route, S: Lookup<Key, Keyed<Route>>, Owner, Who> Argument<Key, Route, S, Owner, Who> for ByType {
    type At = S::At;

    #[inline(always)]
    fn supply(self, scope: S) -> Key {
        scope.get()
    }
}

/// A name in a `with` clause: binding `N`, and the closure that gets it.
pub struct ByName<const N: usize, Get>(pub Get);

impl<const N: usize, Get, Given, Key, S, Owner, Who> Argument<Key, (), S, Owner, Who> for ByName<N, Get>
where
    Get: FnOnce(S) -> Given,
    Key: Picked<Given, Who>,
{
    type At = At<N>;

    #[inline(always)]
    fn supply(self, scope: S) -> Key {
        Key::same((self.0)(scope))
    }
}

/// Declares a trait that holds if `Self` is the type `From`, and otherwise has its own message.
macro_rules! same_type {
    ($(#[$attr:meta])* $name:ident<From $(, $shown:ident)*>) => {
        $(#[$attr])*
        pub trait $name<From $(, $shown)*> {
            fn same(value: From) -> Self;
        }

        #[diagnostic::do_not_recommend]
        impl<T $(, $shown)*> $name<T $(, $shown)*> for T {
            #[inline(always)]
            fn same(value: T) -> T {
                value
            }
        }
    };
}

same_type! {
    #[diagnostic::on_unimplemented(
        message = "`{Who}` needs `{Self}`, but the binding that is named for it is injected as `{From}`",
        label = "needs `{Self}`",
        note = "name another binding, or change the parameter's type"
    )]
    Picked<From, Who>
}

same_type! {
    #[diagnostic::on_unimplemented(
        message = "`then` returns `{From}`, but the binding's type is `{Self}`",
        label = "declared as `{Self}`",
        note = "the type before `as` and `=` is that of the finished value, after every `then`"
    )]
    Finished<From>
}

same_type! {
    #[diagnostic::on_unimplemented(
        message = "this override is injected as `{From}`, but the binding that it replaces as `{Self}`",
        label = "has another key",
        note = "an override keeps the key: give it the same `as` type, and a kind that is injected in the same form"
    )]
    KeepsKey<From>
}

#[inline(always)]
pub fn finished<T: Finished<From>, From>(value: From, _: PhantomData<T>) -> T {
    T::same(value)
}

#[inline(always)]
pub fn keeps_key<Key: KeepsKey<From>, From>(value: From) -> Key {
    Key::same(value)
}

/// The constructor's result `R` suits the binding: it is `Want`, [`Now`] or when [`Awaited`].
#[diagnostic::on_unimplemented(
    message = "the constructor returns `{R}`, but the binding expects `{Want}`",
    label = "returns `{R}`",
    note = "change the binding's type, or convert the result with `then(...)`",
    note = "a binding is marked `try` if, and only if, its constructor returns a `Result`, and `async` if, and only if, it returns a future"
)]
pub trait Returns<R, Want, When> {
    /// `R`, but unknown if the check fails, so that nothing else fails with it.
    type Checked;

    fn checked(result: R) -> Self::Checked;
}

pub struct Now;
pub struct Awaited;

#[diagnostic::do_not_recommend]
impl<F, R> Returns<R, R, Now> for F {
    type Checked = R;

    #[inline(always)]
    fn checked(result: R) -> R {
        result
    }
}

#[diagnostic::do_not_recommend]
impl<F, R: Future<Output = Want>, Want> Returns<R, Want, Awaited> for F {
    type Checked = R;

    #[inline(always)]
    fn checked(result: R) -> R {
        result
    }
}

/// The types that [`wire`] is told. A turbofish would draw the underline away from the constructor.
pub type Site<Who, Want, When> = (Who, Want, When);

/// Looks up the arguments and calls the constructor.
#[inline(always)]
pub fn wire<S: Scope, Who, Want, When, Picks, Args, Routes, F>(
    scope: S,
    _: PhantomData<Site<Who, Want, When>>,
    picks: Picks,
    _: PhantomData<<F as Injected<Args, Picks, Routes, S, Who>>::Edges>,
    constructor: F,
) -> F::Checked
where
    F: Constructor<Args>,
    F: Injected<Args, Picks, Routes, S, Who>,
    F: Returns<F::Output, Want, When>,
{
    F::checked(constructor.construct(F::arguments(scope, picks)))
}

/// The constructor of a `deferred` binding.
#[inline(always)]
pub const fn itself<T>(value: T) -> T {
    value
}

/// Applies a `then` clause. As a bound, it tells a closure its parameter's type.
#[inline(always)]
pub fn then<T, R>(value: T, wrap: impl FnOnce(T) -> R) -> R {
    wrap(value)
}

#[diagnostic::on_unimplemented(
    message = "this binding can fail with `{Cause}`, which does not convert into `{Self}`",
    label = "fails with `{Cause}`",
    note = "implement `From<{Cause}>` for `{Self}`, the type after `->` in the header"
)]
pub trait Carries<Cause> {
    fn carry(cause: Cause) -> Self;
}

#[diagnostic::do_not_recommend]
impl<E: From<Cause>, Cause> Carries<Cause> for E {
    #[inline(always)]
    fn carry(cause: Cause) -> E {
        E::from(cause)
    }
}

#[inline(always)]
pub fn carry<E: Carries<Cause>, Cause>(cause: Cause, _: PhantomData<E>) -> E {
    E::carry(cause)
}

/// The host meets a partial's need.
#[diagnostic::on_unimplemented(
    message = "missing binding: the partial `{Partial}` needs `{Key}`, which `{Owner}` does not provide",
    label = "needs `{Key}`",
    note = "bind it in `{Owner}` or, if that is a partial too, pass the need on with a `needs` line"
)]
pub trait Meets<Key, Route, Owner, Partial> {
    type At: Place;

    fn meet(self) -> Key;
}

#[diagnostic::do_not_recommend]
impl<S: Lookup<Key, Keyed<Route>>, Key, Route, Owner, Partial> Meets<Key, Route, Owner, Partial> for S {
    type At = S::At;

    #[inline(always)]
    fn meet(self) -> Key {
        self.get()
    }
}

#[inline(always)]
pub fn meet<S, Key, Route, Partial>(scope: S, _: PhantomData<(Key, Partial)>) -> Built<Key, (S::At,)>
where
    S: Scope + Meets<Key, Route, S::Owner, Partial>,
{
    Built(scope.meet(), PhantomData)
}

#[inline(always)]
pub fn meet_by_name<Key: Picked<Given, Partial>, Given, Partial, At>(
    value: Given,
    _: PhantomData<(Key, Partial, At)>,
) -> Built<Key, (At,)> {
    Built(Key::same(value), PhantomData)
}

/// Stands for a value in code that is only checked, or that follows an error.
pub fn unmet<Key, S>(_: S) -> Built<Key, ()> {
    crate::cell::ruled_out()
}

/// Implements the traits above for one number of parameters, and for each smaller one. Each
/// parameter has its type, its pick, its route and a variable.
macro_rules! arities {
    ($($A:ident $P:ident $R:ident $a:ident)*) => {
        impl<F: FnOnce($($A),*) -> Output, Output, $($A),*> Constructor<($($A,)*)> for F {
            type Output = Output;

            #[inline(always)]
            fn construct(self, ($($a,)*): ($($A,)*)) -> Output {
                self($($a),*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($P: Place),*> Edges for ($($P,)*) {
            const LIST: &'static [usize] = &[$($P::N),*];
        }

        #[allow(unused_variables, clippy::unused_unit, reason = "with no parameters")]
        impl<F, S: Scope, Who, $($A, $R),*> Injected<($($A,)*), ByType, ($($R,)*), S, Who> for F
        where
            $(ByType: Argument<$A, $R, S, S::Owner, Who>,)*
        {
            type Edges = ($(<ByType as Argument<$A, $R, S, S::Owner, Who>>::At,)*);

            #[inline(always)]
            fn arguments(scope: S, _: ByType) -> ($($A,)*) {
                ($(<ByType as Argument<$A, $R, S, S::Owner, Who>>::supply(ByType, scope),)*)
            }
        }

        #[allow(unused_variables, clippy::unused_unit, reason = "with no parameters")]
        impl<F, S: Scope, Who, $($A, $P, $R),*> Injected<($($A,)*), ($($P,)*), ($($R,)*), S, Who> for F
        where
            $($P: Argument<$A, $R, S, S::Owner, Who>,)*
        {
            type Edges = ($($P::At,)*);

            #[inline(always)]
            fn arguments(scope: S, ($($a,)*): ($($P,)*)) -> ($($A,)*) {
                ($($a.supply(scope),)*)
            }
        }

        arities!(@fewer $($A $P $R $a)*);
    };
    (@fewer) => {};
    (@fewer $A:ident $P:ident $R:ident $a:ident $($rest:ident)*) => {
        arities!($($rest)*);
    };
}

arities! {
    A1 P1 R1 a1      A2 P2 R2 a2      A3 P3 R3 a3      A4 P4 R4 a4
    A5 P5 R5 a5      A6 P6 R6 a6      A7 P7 R7 a7      A8 P8 R8 a8
    A9 P9 R9 a9      A10 P10 R10 a10  A11 P11 R11 a11  A12 P12 R12 a12
    A13 P13 R13 a13  A14 P14 R14 a14  A15 P15 R15 a15  A16 P16 R16 a16
}
