//! Calling a constructor: its signature says what to look up, and where each argument was found
//! becomes the binding's edges in the graph.
//!
//! Every trait here that can fail has its own message. Those that take the constructor as `Self`
//! do so because rustc then underlines it. What they find out is a type parameter, never an
//! associated type, whose failure rustc would report a second time.

use core::marker::PhantomData;

use crate::fit::{Picked, Returns};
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

/// The types that [`wire`] is told. A turbofish would draw the underline away from the constructor.
pub type Site<Who, Want, When> = PhantomData<(Who, fn(&Want), When)>;

#[inline(always)]
pub const fn site<Who, Want: ?Sized, When>() -> Site<Who, Want, When> {
    PhantomData
}

/// Looks up the arguments and calls the constructor.
#[inline(always)]
pub fn wire<S: Scope, Who, Want: ?Sized, When, Picks, Args, E, R, Out, F>(
    scope: S,
    _: Site<Who, Want, When>,
    picks: Picks,
    _: PhantomData<E>,
    constructor: F,
) -> Out
where
    F: Constructor<Args, R>,
    F: Injected<Args, Picks, E, S, Who>,
    F: Returns<R, Want, When, Out>,
{
    F::checked(constructor.construct(F::arguments(scope, picks)))
}

/// The constructor of a `deferred` binding, and of a need.
#[inline(always)]
pub const fn itself<T>(value: T) -> T {
    value
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a constructor of at most 16 parameters",
    label = "expected a function, a tuple struct or a closure",
    note = "for a value, leave out the call (`= Console::new`), write a closure (`= || Console`), or make the binding `const`",
    note = "for more than 16 parameters, gather some of them in a struct with a binding of its own"
)]
pub trait Constructor<Args, R> {
    fn construct(self, args: Args) -> R;
}

/// Every parameter can be supplied. Kept apart from [`Constructor`]: as one bound, a failure here
/// would read as "no arity fits".
#[diagnostic::on_unimplemented(
    message = "`with` has the wrong number of arguments for a constructor that takes `{Args}`",
    label = "takes `{Args}`",
    note = "give `with` one entry for each parameter: a binding's name, or `_` to find it by type"
)]
pub trait Injected<Args, Picks, E, S, Who> {
    fn arguments(scope: S, picks: Picks) -> Args;
}

/// Finds `Key` in the scope `Self`, for the binding of type `Who`.
#[diagnostic::on_unimplemented(
    message = "missing binding: `{Who}` needs `{Key}`, which `{Owner}` does not provide",
    label = "needs `{Key}`",
    note = "add a binding for it; in a child that may be an `inherit` line, and in a partial a `needs` line",
    note = "if it is bound, check its form: singletons and inputs are injected as `&T`; `transient`, `const`, `shared` and `move` as `T`; a binding with `as` only as that type; a `named` one only through `with`"
)]
pub trait Binds<Key, Found, Owner, Who> {
    fn find(self) -> Key;
}

#[diagnostic::do_not_recommend]
impl<S: Lookup<Key, Keyed<Route>, At = Found>, Key, Route, Found, Owner, Who> Binds<Key, (Route, Found), Owner, Who> for S {
    #[inline(always)]
    fn find(self) -> Key {
        self.get()
    }
}

impl<Route, Found: Place> Place for (Route, Found) {
    const N: usize = Found::N;
    type Use = Found::Use;
}

/// No `with` clause, or `_` in one.
///
/// It is made with `Key` and `Arg` the same. Being passed on lets their lifetimes part, so that a
/// key such as `&'static str` can be the argument for `&'a str`. No bound could say that.
pub struct ByType<Key, Arg>(fn(Key) -> Arg);

impl<Key> ByType<Key, Key> {
    pub const PICK: Self = Self(itself);
}

/// A name in a `with` clause: binding `N`, and how to get it.
pub struct ByName<const N: usize, S, Key>(fn(S) -> Key);

/// The scope tells the closure its parameter's type.
#[inline(always)]
pub fn by_name<const N: usize, S, Key>(_: S, get: fn(S) -> Key) -> ByName<N, S, Key> {
    ByName(get)
}

/// An entry of a `with` clause.
pub trait Pick<Arg, Found, S, Who> {
    fn supply(self, scope: S) -> Arg;
}

impl<Key, Arg, Found, S: Scope + Binds<Key, Found, S::Owner, Who>, Who> Pick<Arg, Found, S, Who> for ByType<Key, Arg> {
    #[inline(always)]
    fn supply(self, scope: S) -> Arg {
        (self.0)(scope.find())
    }
}

impl<const N: usize, Key, Arg, S, Who: Picked<Key, Arg>> Pick<Arg, At<N>, S, Who> for ByName<N, S, Key> {
    #[inline(always)]
    fn supply(self, scope: S) -> Arg {
        Who::pick((self.0)(scope))
    }
}

/// Implements the traits above for one number of parameters, and for each smaller one. Each
/// parameter has its type, its key or its pick, where it was found, and a variable.
macro_rules! arities {
    ($($A:ident $K:ident $E:ident $a:ident)*) => {
        impl<F: FnOnce($($A),*) -> R, R, $($A),*> Constructor<($($A,)*), R> for F {
            #[inline(always)]
            fn construct(self, ($($a,)*): ($($A,)*)) -> R {
                self($($a),*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($E: Place),*> Edges for ($($E,)*) {
            const LIST: &'static [usize] = &[$($E::N),*];
        }

        #[allow(unused_variables, reason = "with no parameters")]
        impl<F, S: Scope, Who, $($A, $K, $E),*> Injected<($($A,)*), ByType<($($K,)*), ($($A,)*)>, ($($E,)*), S, Who> for F
        where
            $(S: Binds<$K, $E, S::Owner, Who>,)*
        {
            #[inline(always)]
            fn arguments(scope: S, all: ByType<($($K,)*), ($($A,)*)>) -> ($($A,)*) {
                (all.0)(($(Binds::<$K, $E, S::Owner, Who>::find(scope),)*))
            }
        }

        #[allow(unused_variables, clippy::unused_unit, reason = "with no parameters")]
        impl<F, S: Scope, Who, $($A, $K: Pick<$A, $E, S, Who>, $E),*> Injected<($($A,)*), ($($K,)*), ($($E,)*), S, Who> for F {
            #[inline(always)]
            fn arguments(scope: S, ($($a,)*): ($($K,)*)) -> ($($A,)*) {
                ($($a.supply(scope),)*)
            }
        }

        arities!(@fewer $($A $K $E $a)*);
    };
    (@fewer) => {};
    (@fewer $A:ident $K:ident $E:ident $a:ident $($rest:ident)*) => {
        arities!($($rest)*);
    };
}

arities! {
    A1 K1 E1 a1      A2 K2 E2 a2      A3 K3 E3 a3      A4 K4 E4 a4
    A5 K5 E5 a5      A6 K6 E6 a6      A7 K7 E7 a7      A8 K8 E8 a8
    A9 K9 E9 a9      A10 K10 E10 a10  A11 K11 E11 a11  A12 K12 E12 a12
    A13 K13 E13 a13  A14 K14 E14 a14  A15 K15 E15 a15  A16 K16 E16 a16
}
