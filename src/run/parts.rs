//! The results of one constructor, on their way to their cells.

use crate::check::lookup::Reached;

/// The earlier parts, and the last.
pub struct Parts<Earlier, Last>(pub Earlier, pub Last);

pub struct NoParts;

pub trait AndPart: Sized {
    #[inline(always)]
    fn and_part<T>(self, part: T) -> Parts<Self, T> {
        Parts(self, part)
    }
}

impl AndPart for NoParts {}
impl<Earlier, Last> AndPart for Parts<Earlier, Last> {}

/// Stores the parts, of which the last is record `N`.
pub trait Scatter<const N: usize, Values>: Sized {
    fn scatter(self, values: Values);
}

#[inline(always)]
pub fn scatter<const N: usize, Scope: Scatter<N, Values> + Reached<Root>, Root, Values>(root: Root, values: Values) {
    Scope::from_root(root).scatter(values);
}

impl<Scope, const N: usize> Scatter<N, NoParts> for Scope {
    #[inline(always)]
    fn scatter(self, _: NoParts) {}
}

/// Picks the struct in which the parts of an `Eager` start are dropped in the right order.
pub struct Order<const N: usize>;

pub trait Picks<A, B, C> {
    type Parts;
}

impl<A, B, C> Picks<A, B, C> for Order<0> {
    type Parts = A;
}

impl<A, B, C> Picks<A, B, C> for Order<1> {
    type Parts = B;
}

impl<A, B, C> Picks<A, B, C> for Order<2> {
    type Parts = C;
}
