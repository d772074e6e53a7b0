//! Calling a constructor: its signature says what to look up, and where each argument was found
//! becomes the binding's edges in the graph.
//!
//! Every trait here that can fail has its own message. Those that take the constructor as `Self`
//! do so because rustc then underlines it. What they find out is a type parameter, never an
//! associated type, whose failure rustc would report a second time. `tests/ui/missing_binding.rs` pins it.

use core::marker::PhantomData;

use super::lookup::{Keyed, Lookup, Reached, Table};
use super::number::{Along, Edge, Place};
use crate::table::edges::{Row, row};
use crate::table::text::UNKNOWN_ARITY;

/// What the function of a binding returns: the value, and the edges as a type.
pub struct Built<T, E>(pub T, pub PhantomData<E>);

impl<T, E> Built<T, E> {
    /// The value alone, with the edges noted in the type of a variable.
    #[inline(always)]
    pub fn noted_in(self, _: PhantomData<E>) -> T {
        self.0
    }
}

/// Calls the function of a binding.
#[inline(always)]
pub fn build<Root, Scope: Reached<Root>, T, E>(root: Root, function: impl FnOnce(Scope) -> Built<T, E>) -> T {
    function(Scope::from_root(root)).0
}

/// A tuple of [`Edge`]s.
pub trait Edges {
    const LIST: &'static [usize];
}

/// Reads the edges off the function of a binding without calling it.
pub const fn edges<S, T, E: Edges>(_: impl FnOnce(S) -> Built<T, E> + Copy) -> Row {
    row(E::LIST)
}

/// What `wire` is told: whose constructor it calls, what that should return, and its [`Arity`].
/// A turbofish would draw the underline away from the constructor. `tests/ui/wrong_result_with_async.rs` pins it.
pub type Site<Who, Want, When, Shape> = PhantomData<(*const Who, *const Want, When, Shape)>;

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

/// The number of a closure's parameters.
pub struct Arity<const N: usize>;
pub type AnyArity = Arity<UNKNOWN_ARITY>;

/// Shows rustc a bound of `F`'s arity before it reads a closure. Without one, a parameter `&T` gets
/// a lifetime that the result cannot borrow for (rust-lang/rust#58052). `tests/behaviour/closures.rs` pins it.
pub trait Shapes<F, Args, R> {}

impl<F, Args, R> Shapes<F, Args, R> for AnyArity {}

/// Passes the question on to `Keys`. rustc tries no impl until it knows a bound's `Self`.
pub trait Supplied<Keys, E, S, Who: ?Sized, Phase> {
    fn keys(table: S) -> Keys;
}

impl<F, Keys: Found<E, S, Who, Phase>, E, S, Who: ?Sized, Phase> Supplied<Keys, E, S, Who, Phase> for F {
    #[inline(always)]
    fn keys(table: S) -> Keys {
        Keys::found(table)
    }
}

/// A tuple of keys, all of which the table has.
pub trait Found<E, S, Who: ?Sized, Phase> {
    fn found(table: S) -> Self;
}

/// Declares a trait whose failure is the error for a missing binding.
macro_rules! missing {
    ($(#[$doc:meta])* pub trait $($item:tt)*) => {
        missing! {
            "needs `{Key}`",
            "add a binding for it; in a child that may be an `inherit` line, and in a partial a `needs` line",
            "if it is bound, check its form: `&T` for a singleton or an input, only the type after `as`, and `with` for a \
             `named` one";
            $(#[$doc])* pub trait $($item)*
        }
    };
    ($label:tt, $($note:tt),+; $($item:tt)*) => {
        #[diagnostic::on_unimplemented(
            message = "missing binding: `{Who}` needs `{Key}`, which `{Owner}` does not provide",
            label = $label,
            $(note = $note),+
        )]
        $($item)*
    };
}

pub(super) use missing;

missing! {
    /// Finds `Key` in the table `S`, for the binding of type `Who`. `near.rs` explains `Phase`.
    pub trait Binds<Key, E, S, Owner, Who: ?Sized, Phase> {
        fn find(table: S) -> Key;
    }
}

#[diagnostic::do_not_recommend]
impl<Key, Source, Route, S, Owner, Who: ?Sized, Phase> Binds<Key, Along<Source, Route>, S, Owner, Who, Phase> for ()
where
    S: Lookup<Key, Keyed, Source, Route>,
{
    #[inline(always)]
    fn find(table: S) -> Key {
        table.get()
    }
}

/// Calls a macro for each number of parameters. Each has its type, its key or its pick, where it
/// was found, a value that is given for it, and two variables.
macro_rules! for_each_arity {
    ($each:ident) => {
        for_each_arity! {
            $each [16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1 0]
            [A1 K1 E1 V1 a1 v1] [A2 K2 E2 V2 a2 v2] [A3 K3 E3 V3 a3 v3] [A4 K4 E4 V4 a4 v4]
            [A5 K5 E5 V5 a5 v5] [A6 K6 E6 V6 a6 v6] [A7 K7 E7 V7 a7 v7] [A8 K8 E8 V8 a8 v8]
            [A9 K9 E9 V9 a9 v9] [A10 K10 E10 V10 a10 v10] [A11 K11 E11 V11 a11 v11] [A12 K12 E12 V12 a12 v12]
            [A13 K13 E13 V13 a13 v13] [A14 K14 E14 V14 a14 v14] [A15 K15 E15 V15 a15 v15] [A16 K16 E16 V16 a16 v16]
        }
    };
    ($each:ident [0]) => { $each!(0); };
    ($each:ident [$count:tt $($fewer:tt)+] $first:tt $($rest:tt)*) => {
        $each!($count $first $($rest)*);
        for_each_arity!($each [$($fewer)+] $($rest)*);
    };
}
pub(super) use for_each_arity;

macro_rules! constructors {
    ($count:tt $([$A:ident $K:ident $E:ident $V:ident $a:ident $v:ident])*) => {
        // `Sized` is spelt out so that it comes last: sixteen of these impls fail at the first bound.
        impl<F, R, $($A),*> Constructor<($($A,)*), R> for F
        where
            F: FnOnce($($A),*) -> R + Sized,
            R: Sized,
            $($A: Sized,)*
        {
            #[inline(always)]
            fn construct(self, ($($a,)*): ($($A,)*)) -> R {
                self($($a),*)
            }
        }

        impl<F: FnOnce($($A),*) -> R, R, $($A),*> Shapes<F, ($($A,)*), R> for Arity<$count> {}

        #[allow(unused_variables, clippy::unused_unit, reason = "with no parameters")]
        impl<S: Table, Who: ?Sized, Phase, $($K, $E),*> Found<($($E,)*), S, Who, Phase> for ($($K,)*)
        where
            $((): Binds<$K, $E, S, S::Owner, Who, Phase>,)*
        {
            #[inline(always)]
            fn found(table: S) -> Self {
                ($(<() as Binds<$K, $E, S, S::Owner, Who, Phase>>::find(table),)*)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($E: Edge),*> Edges for ($($E,)*) {
            const LIST: &'static [usize] = &[$($E::To::N),*];
        }
    };
}

for_each_arity!(constructors);
