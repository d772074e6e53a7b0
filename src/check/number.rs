//! Where a record is, as a type. A literal const argument would be one more body for rustc to check.
//! `.ci/counts` guards the cost.

use crate::table::decl::NONE;

pub struct Digit<const N: usize>;

/// Calls a macro with the names of the digits, in order.
macro_rules! with_digits {
    ($each:ident $($first:tt)?) => {
        $each! {
            $($first)?
            __N0 __N1 __N2 __N3 __N4 __N5 __N6 __N7 __N8 __N9 __N10 __N11 __N12 __N13 __N14 __N15
            __N16 __N17 __N18 __N19 __N20 __N21 __N22 __N23 __N24 __N25 __N26 __N27 __N28 __N29 __N30 __N31
            __N32 __N33 __N34 __N35 __N36 __N37 __N38 __N39 __N40 __N41 __N42 __N43 __N44 __N45 __N46 __N47
            __N48 __N49 __N50 __N51 __N52 __N53 __N54 __N55 __N56 __N57 __N58 __N59 __N60 __N61 __N62 __N63
        }
    };
}
pub(crate) use with_digits;

macro_rules! digits {
    ([$($value:literal)*] $($name:ident)*) => {
        pub mod digits {
            $(pub type $name = super::Digit<$value>;)*

            /// For where an expansion must have some alias around a number.
            pub type __Just<T> = T;
        }
    };
}

with_digits!(digits [
    0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
    32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
]);

/// A record's number, or a route to it.
pub trait Place {
    const N: usize;
}

/// A record of the declaration itself, by the two digits of its number.
impl<const HIGH: usize, const LOW: usize> Place for (Digit<HIGH>, Digit<LOW>) {
    const N: usize = 32 * HIGH + LOW;
}

/// A record of the partial whose records follow `Section`.
pub struct Via<Section, Inner>(Section, Inner);

impl<Section: Place, Inner: Place> Place for Via<Section, Inner> {
    const N: usize = Section::N + 1 + Inner::N;
}

/// A route, with what else had to be inferred to find it.
pub struct Along<Also, Route>(Also, Route);

/// Where an argument was found. If `Edges` asked for an [`Along`] outright, rustc would try each lookup once more.
/// `.ci/counts` guards the cost.
pub trait Edge {
    type To: Place;
}

impl<Also, Route: Place> Edge for Along<Also, Route> {
    type To = Route;
}

/// The route of an argument that is no record's.
pub struct Nowhere;

impl Place for Nowhere {
    const N: usize = NONE;
}
