//! A call among the entries of `with`. What it takes are edges of the binding, so those form a tree.

use core::marker::PhantomData;

use super::fit::Yields;
use super::inject::{Built, Constructor, Edges, for_each_arity};
use super::number::{Edge, Place};
use super::pick::{Call, Injected, Pick};
use crate::table::decl::NONE;

/// `wire_with` for such a call, whose result is the argument `Arg`.
#[inline(always)]
#[rustfmt::skip]
pub fn nest<F: Constructor<Args, R> + Injected<Args, Picks, Values, E, S, Who, P> + Yields<R, Arg>,
    Who, S, Picks, Values, Args, E, R, Arg, P,
>(
    table: S,
    _: PhantomData<Who>,
    _: P,
    picks: Picks,
    function: F,
) -> Call<(S, Picks, F), Values, Built<Arg, E>> {
    Call((table, picks, function), call_nested::<Who, S, Picks, Values, Args, E, R, Arg, P, F>)
}

#[inline(always)]
fn call_nested<Who, S, Picks, Values, Args, E, R, Arg, P, F>(
    (table, picks, function): (S, Picks, F),
    values: Values,
) -> Built<Arg, E>
where
    F: Constructor<Args, R> + Injected<Args, Picks, Values, E, S, Who, P> + Yields<R, Arg>,
{
    Built(F::pass(function.construct(F::arguments(table, picks, values))), PhantomData)
}

/// A call that has its values, and waits for its turn among the arguments.
pub struct Pending<Rest, Values, Out>(Call<Rest, Values, Out>, Values);

impl<Rest, Values, T, E> Call<Rest, Values, Built<T, E>> {
    #[inline(always)]
    pub fn later(self, values: Values) -> Pending<Rest, Values, Built<T, E>> {
        Pending(self, values)
    }

    /// `given`, where there may be calls among the entries.
    #[inline(always)]
    pub fn flattened(self, values: Values) -> Built<T, Flat<E>> {
        Built(self.given(values).0, PhantomData)
    }
}

/// The pick for such a call.
pub struct ByCall;

impl<Rest, Values, Arg, E, S, Who, Phase> Pick<Arg, Pending<Rest, Values, Built<Arg, E>>, E, S, Who, Phase> for ByCall {
    #[inline(always)]
    fn supply(self, _: S, Pending(call, values): Pending<Rest, Values, Built<Arg, E>>) -> Arg {
        call.given(values).0
    }
}

/// The numbers of a tree's edges, from left to right. A generic constant cannot choose the length of an array.
pub struct Leaves {
    numbers: [usize; 64],
    len: usize,
}

impl Leaves {
    const EMPTY: Self = Self { numbers: [NONE; 64], len: 0 };

    #[inline]
    const fn and(mut self, mut more: &[usize]) -> Self {
        while let [number, rest @ ..] = more {
            if *number != NONE {
                assert!(self.len < self.numbers.len(), "a constructor and the calls in its `with` take more than 64 bindings");
                self.numbers[self.len] = *number;
                self.len += 1;
            }
            more = rest;
        }
        self
    }

    #[inline]
    const fn as_slice(&self) -> &[usize] {
        self.numbers.split_at(self.len).0
    }
}

/// An [`Edge`], or a tuple of trees.
pub trait Tree {
    const LEAVES: &'static Leaves;
}

impl<E: Edge> Tree for E {
    const LEAVES: &'static Leaves = &Leaves::EMPTY.and(&[E::To::N]);
}

macro_rules! trees {
    ($count:tt $([$A:ident $K:ident $E:ident $V:ident $a:ident $v:ident])*) => {
        impl<$($E: Tree),*> Tree for ($($E,)*) {
            const LEAVES: &'static Leaves = &Leaves::EMPTY$(.and($E::LEAVES.as_slice()))*;
        }
    };
}

for_each_arity!(trees);

pub struct Flat<E>(E);

#[diagnostic::do_not_recommend]
impl<E: Tree> Edges for Flat<E> {
    const LIST: &'static [usize] = E::LEAVES.as_slice();
}
