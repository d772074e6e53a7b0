//! A *mask* tells a partial the [`Fate`] of each of its records, and of those of its own partials.
//!
//! It is a binary tree of types, which the bits of a record's number lead through. Where all records
//! below have one fate, that fate stands for the whole branch.

use super::fate::{Fate, Live};
use crate::check::number::{Digit, Via, digits::*};

pub trait Mask: 'static {
    type Fate: Fate;
    type Even: Mask;
    type Odd: Mask;
    /// The branch of a record or a section. In a partial this stays one step, since the mask is not known.
    type At<P: Path>: Mask;
}

impl<F: Fate> Mask for F {
    type Fate = F;
    type Even = F;
    type Odd = F;
    type At<P: Path> = F;
}

pub struct Fork<Even, Odd>(Even, Odd);

impl<Even: Mask, Odd: Mask> Mask for Fork<Even, Odd> {
    type Fate = Live;
    type Even = Even;
    type Odd = Odd;
    type At<P: Path> = P::Below<Self>;
}

/// A way through a mask.
pub trait Path {
    type Below<M: Mask>: Mask;
    /// `M`, with `New` at the end of the way.
    type Put<M: Mask, New: Mask>: Mask;
}

pub struct End;
pub struct Zero<Rest>(Rest);
pub struct One<Rest>(Rest);

impl Path for End {
    type Below<M: Mask> = M;
    type Put<M: Mask, New: Mask> = New;
}

impl<Rest: Path> Path for Zero<Rest> {
    type Below<M: Mask> = <M::Even as Mask>::At<Rest>;
    type Put<M: Mask, New: Mask> = Fork<Rest::Put<M::Even, New>, M::Odd>;
}

impl<Rest: Path> Path for One<Rest> {
    type Below<M: Mask> = <M::Odd as Mask>::At<Rest>;
    type Put<M: Mask, New: Mask> = Fork<M::Even, Rest::Put<M::Odd, New>>;
}

/// A digit's six bits, and then `Rest`.
pub trait Bits {
    type Then<Rest: Path>: Path;
}

/// Halves the digits until each has a way of its own.
macro_rules! bits {
    ([$($Bit:ident $($none:lifetime)?)*] $Digit:ident) => {
        impl Bits for $Digit {
            type Then<Rest: Path> = $($Bit<)* Rest $(> $($none)?)*;
        }
    };
    ([$($Bit:ident)*] $($Even:ident $Odd:ident)+) => {
        bits!([$($Bit)* Zero] $($Even)+);
        bits!([$($Bit)* One] $($Odd)+);
    };
}

crate::check::number::with_digits!(bits[]);

impl<High: Bits, Low: Bits> Path for (High, Low) {
    type Below<M: Mask> = <Low::Then<High::Then<End>> as Path>::Below<M>;
    type Put<M: Mask, New: Mask> = <Low::Then<High::Then<End>> as Path>::Put<M, New>;
}

/// The way to a record through any partials.
pub trait Route {
    /// Its number in the declaration where it is written.
    type Leaf;
    type In<M: Mask>: Mask;
    type Set<M: Mask, New: Mask>: Mask;
}

impl<const HIGH: usize, const LOW: usize> Route for (Digit<HIGH>, Digit<LOW>)
where
    Self: Path,
{
    type Leaf = Self;
    type In<M: Mask> = M::At<Self>;
    type Set<M: Mask, New: Mask> = <Self as Path>::Put<M, New>;
}

impl<Section: Path, Inner: Route> Route for Via<Section, Inner> {
    type Leaf = Inner::Leaf;
    type In<M: Mask> = Inner::In<M::At<Section>>;
    type Set<M: Mask, New: Mask> = Section::Put<M, Inner::Set<M::At<Section>, New>>;
}

pub type FateOf<M, R> = <<R as Route>::In<M> as Mask>::Fate;

/// `(route, fate)`, or `()` for a record whose fate is the usual one.
pub trait Mark {
    type On<M: Mask>: Mask;
}

impl Mark for () {
    type On<M: Mask> = M;
}

impl<R: Route, F: Fate> Mark for (R, F) {
    type On<M: Mask> = R::Set<M, F>;
}

pub type With<New, M> = <New as Mark>::On<M>;

/// Gives the mask of each section. A container has an impl for each, and so need not put them into one tree.
pub trait Divides<Section> {
    type Mask: Mask;
}

impl<M: Mask, Section: Path> Divides<Section> for M {
    type Mask = M::At<Section>;
}
