//! Calling a constructor that has a `with` clause. `expand/call/with.rs` shows the order in which these are used.
//!
//! As in `call.rs`, the bounds that can fail are on the line of the function's name.

use core::marker::PhantomData;

use super::call::NewReturns;
use super::fit::Returns;
use super::inject::{Constructor, Shapes, Site, for_each_arity};
use super::nested::Flat;
use super::pick::Pick;

/// A constructor, and how to call it.
pub struct Caller<F, Args, Out>(F, fn(F, Args) -> Out);

impl<F, Args, Out> Caller<F, Args, Out> {
    #[inline(always)]
    pub fn call(self, arguments: Args) -> Out {
        (self.1)(self.0, arguments)
    }
}

/// A call whose types are known, and that lacks its arguments.
pub struct Begun<M, Seats, Values, E> {
    pub caller: M,
    pub seats: Seats,
    pub edges: Noted<E>,
    /// Invariant, or rustc would make a new variable of a generic parameter, and lose the bounds that type a closure.
    values: PhantomData<fn(Values) -> Values>,
}

impl<M, Seats, Values, E> Begun<M, Seats, Values, E> {
    /// Takes the expressions among the entries, and `()` for each other. By now rustc has read the constructor, and coerces
    /// each to its parameter's type. The test `an_expression_is_coerced_to_its_parameter` pins it.
    #[inline(always)]
    pub fn values(self, values: Values) -> (Self, Values) {
        (self, values)
    }
}

/// The tree of a call's edges.
pub type Noted<E> = PhantomData<Flat<E>>;

/// Every parameter has its pick. Kept apart from `Constructor`: as one bound, a failure here would read as "no arity fits".
/// If it fails, `Call` stays unknown and rustc says nothing about the arguments. `tests/ui/with_wrong_count.rs` pins both.
#[diagnostic::on_unimplemented(
    message = "`with` has the wrong number of arguments for a constructor that takes `{Args}`",
    label = "takes `{Args}`",
    note = "give `with` one entry for each parameter: a binding's name, `_` to find it by type, or an expression"
)]
pub trait Entries<Args, Picks, M, Call, S, Who: ?Sized, Phase> {
    fn begun(picks: Picks, caller: M) -> Call;
}

// A variable's name serves for the type of its seat.
macro_rules! entries {
    ($count:tt $([$A:ident $K:ident $E:ident $V:ident $a:ident $v:ident])*) => {
        #[allow(non_camel_case_types)]
        impl<F, M, S, Who: ?Sized, Phase, $($A, $K: Pick<$A, $v, $V, $E, S, Who, Phase>, $v, $V, $E),*>
            Entries<($($A,)*), ($($K,)*), M, Begun<M, ($($v,)*), ($($V,)*), ($($E,)*)>, S, Who, Phase> for F
        {
            #[inline(always)]
            fn begun(($($a,)*): ($($K,)*), caller: M) -> Begun<M, ($($v,)*), ($($V,)*), ($($E,)*)> {
                Begun { caller, seats: ($($a.seat(),)*), edges: PhantomData, values: PhantomData }
            }
        }
    };
}

for_each_arity!(entries);

#[inline(always)]
#[rustfmt::skip]
pub fn begin<F: Constructor<Args, R> + Entries<Args, Picks, Caller<F, Args, Out>, Call, S, Who, P> + Returns<R, Want, When, Out>,
    Who: ?Sized, S, Want: ?Sized, When, Shape: Shapes<F, Args, R>, Picks, Call, Args, R, Out, P,
>(
    _: S,
    _: Site<Who, Want, When, Shape>,
    _: P,
    picks: Picks,
    constructor: F,
) -> Call {
    F::begun(picks, Caller(constructor, construct::<F, Args, R, Want, When, Out>))
}

/// Not a closure: a pointer to one leads to a shim that stays out of line.
#[inline(always)]
fn construct<F, Args, R, Want: ?Sized, When, Out>(constructor: F, arguments: Args) -> Out
where
    F: Constructor<Args, R> + Returns<R, Want, When, Out>,
{
    F::checked(constructor.construct(arguments))
}

/// `begin` for a call among the entries, whose result may be anything.
#[inline(always)]
#[rustfmt::skip]
pub fn begin_call<F: Constructor<Args, R> + Entries<Args, Picks, Caller<F, Args, R>, Call, S, Who, P>,
    Who: ?Sized, S, Picks, Call, Args, R, P,
>(
    _: S,
    _: PhantomData<Who>,
    _: P,
    picks: Picks,
    function: F,
) -> Call {
    F::begun(picks, Caller(function, F::construct))
}

// `begin` for the default constructor, with the bounds on `Who` as in `wire_new`.

#[inline(always)]
#[rustfmt::skip]
pub fn begin_new<Who: ?Sized + NewEntries<F, Args, Picks, Caller<F, Args, Out>, Call, S, P> + NewReturns<F, R, Want, When, Out>,
    S, Want: ?Sized, When, Picks, Call, Args, R, Out, P, F: Constructor<Args, R>,
>(
    _: S,
    _: P,
    picks: Picks,
    constructor: F,
) -> Call {
    Who::begun(picks, Caller(constructor, construct_new::<Who, F, Args, R, Want, When, Out>))
}

#[inline(always)]
fn construct_new<Who, F: Constructor<Args, R>, Args, R, Want: ?Sized, When, Out>(constructor: F, arguments: Args) -> Out
where
    Who: ?Sized + NewReturns<F, R, Want, When, Out>,
{
    Who::checked(constructor.construct(arguments))
}

/// This waits until `F` is known, as [`NewReturns`] does.
pub trait NewEntries<F, Args, Picks, M, Call, S, P> {
    fn begun(picks: Picks, caller: M) -> Call;
}

impl<F: Entries<Args, Picks, M, Call, S, Who, P>, Args, Picks, M, Call, S, Who: ?Sized, P>
    NewEntries<F, Args, Picks, M, Call, S, P> for Who
{
    #[inline(always)]
    fn begun(picks: Picks, caller: M) -> Call {
        F::begun(picks, caller)
    }
}
