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

pub struct Record<const N: usize>;

/// Stores the part that is record `At`.
pub trait StoresPart<At, Value> {
    /// The record before it.
    type Previous;

    fn store(self, value: Value);
}

/// Stores the parts, of which the last is record `At`.
pub trait Scatter<At, Root, Values> {
    fn scatter(root: Root, values: Values);
}

#[inline(always)]
pub fn scatter<const N: usize, Scope: Scatter<Record<N>, Root, Values>, Root, Values>(root: Root, values: Values) {
    Scope::scatter(root, values);
}

impl<Scope, At, Root> Scatter<At, Root, NoParts> for Scope {
    #[inline(always)]
    fn scatter(_: Root, _: NoParts) {}
}

impl<Scope, At, Root: Copy, Earlier, Last> Scatter<At, Root, Parts<Earlier, Last>> for Scope
where
    Scope: StoresPart<At, Last> + Scatter<<Scope as StoresPart<At, Last>>::Previous, Root, Earlier> + Reached<Root>,
{
    #[inline(always)]
    fn scatter(root: Root, Parts(earlier, last): Parts<Earlier, Last>) {
        <Scope as Scatter<<Scope as StoresPart<At, Last>>::Previous, Root, Earlier>>::scatter(root, earlier);
        Scope::from_root(root).store(last);
    }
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
