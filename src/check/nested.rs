//! A call among the entries of `with`. What it takes are edges of the binding, so those form a tree.

use core::marker::PhantomData;

use super::fit::Yields;
use super::inject::{Built, Edges, for_each_arity};
use super::number::{Edge, Place};
use super::pick::{Call, Pick};
use crate::table::decl::NONE;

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

impl<Arg, Value: Delivers<Arg, E>, E, S, Who, Phase> Pick<Arg, Value, E, S, Who, Phase> for ByCall {
    #[inline(always)]
    fn supply(self, _: S, call: Value) -> Arg {
        call.deliver()
    }
}

/// This waits until rustc has read the call. Otherwise the parameter would settle the type of its result first, and
/// a mismatch would be about our types. `tests/ui/call_wrong_result.rs` pins it.
pub trait Delivers<Arg, E> {
    fn deliver(self) -> Arg;
}

impl<Rest, Values, R, Arg, E> Delivers<Arg, E> for Pending<Rest, Values, Built<R, E>>
where
    (): Yields<R, Arg>,
{
    #[inline(always)]
    fn deliver(self) -> Arg {
        <()>::pass(self.0.given(self.1).0)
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
