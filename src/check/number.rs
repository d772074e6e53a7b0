//! Where a record is, as a type. A literal const argument would be one more body for rustc to check.

use crate::table::decl::NONE;

pub struct Digit<const N: usize>;

macro_rules! digits {
    ($($name:ident $value:literal)*) => {
        pub mod digits {
            $(pub type $name = super::Digit<$value>;)*

            /// For where an expansion must have some alias around a number.
            pub type __Just<T> = T;
        }
    };
}

// They also number the partials that a declaration extends.
digits! {
    __N0 0 __N1 1 __N2 2 __N3 3 __N4 4 __N5 5 __N6 6 __N7 7
    __N8 8 __N9 9 __N10 10 __N11 11 __N12 12 __N13 13 __N14 14 __N15 15
    __N16 16 __N17 17 __N18 18 __N19 19 __N20 20 __N21 21 __N22 22 __N23 23
    __N24 24 __N25 25 __N26 26 __N27 27 __N28 28 __N29 29 __N30 30 __N31 31
    __N32 32 __N33 33 __N34 34 __N35 35 __N36 36 __N37 37 __N38 38 __N39 39
    __N40 40 __N41 41 __N42 42 __N43 43 __N44 44 __N45 45 __N46 46 __N47 47
    __N48 48 __N49 49 __N50 50 __N51 51 __N52 52 __N53 53 __N54 54 __N55 55
    __N56 56 __N57 57 __N58 58 __N59 59 __N60 60 __N61 61 __N62 62 __N63 63
}

/// A route to a record.
pub trait Place {
    const N: usize;
    /// The route with `()` for each section's number.
    type Path;
}

/// A record of the declaration itself, by the two digits of its number.
impl<const HIGH: usize, const LOW: usize> Place for (Digit<HIGH>, Digit<LOW>) {
    const N: usize = 32 * HIGH + LOW;
    type Path = Self;
}

/// A record of the partial `Id`, whose records follow `Section`.
pub struct Via<Id, Section, Inner>(Id, Section, Inner);

impl<Id, Section: Place, Inner: Place> Place for Via<Id, Section, Inner> {
    const N: usize = Section::N + 1 + Inner::N;
    type Path = Via<Id, (), Inner::Path>;
}

/// A route, with what else had to be inferred to find it.
pub struct Along<Also, Route>(Also, Route);

/// Where an argument was found. If `Edges` asked for an [`Along`] outright, rustc would try each lookup once more.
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
    type Path = ();
}
