//! A call among the entries of `with`. What it takes are edges of the binding, so those form a tree.

use super::inject::{Edges, for_each_arity};
use super::number::{Edge, Place};
use super::pick::{Early, Late, Pick, Seat};
use super::with::{Begun, Caller};
use crate::table::decl::NONE;

/// The pick for a call whose result is the argument.
pub struct ByCall<Call>(pub Call);

impl<F, Args, R, Seats, Values, E, Arg, S, Who: ?Sized, Phase>
    Pick<Arg, Seat<Begun<Caller<F, Args, R>, Seats, Values, E>, R, Arg>, Values, E, S, Who, Phase>
    for ByCall<Begun<Caller<F, Args, R>, Seats, Values, E>>
{
    #[inline(always)]
    fn seat(self) -> Seat<Begun<Caller<F, Args, R>, Seats, Values, E>, R, Arg> {
        Seat::new(self.0)
    }
}

/// Otherwise `Box::new(self.pg.clone())` would take its `T` from a parameter `Box<dyn Db>`.
/// The test `the_result_of_a_call_is_coerced` pins it.
impl<M, Seats: Early, Values, E> Early for Begun<M, Seats, Values, E> {}

/// The pick for a call with more Rust around it.
pub struct ByResult<Call>(pub Call);

impl<M, Seats, Values, E, Arg, S, Who: ?Sized, Phase> Pick<Arg, Seat<Late<Begun<M, Seats, Values, E>>>, Values, E, S, Who, Phase>
    for ByResult<Begun<M, Seats, Values, E>>
{
    #[inline(always)]
    fn seat(self) -> Seat<Late<Begun<M, Seats, Values, E>>> {
        Seat::new(Late(self.0))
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
