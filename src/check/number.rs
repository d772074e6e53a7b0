//! Where a record is, as a type. A literal const argument would be one more body for rustc to check.

pub struct Digit<const N: usize>;

macro_rules! digits {
    ($($name:ident $value:literal)*) => { $(pub type $name = Digit<$value>;)* };
}

// They also number the partials that a declaration extends.
digits! {
    N0 0 N1 1 N2 2 N3 3 N4 4 N5 5 N6 6 N7 7 N8 8 N9 9 N10 10 N11 11 N12 12 N13 13 N14 14 N15 15
    N16 16 N17 17 N18 18 N19 19 N20 20 N21 21 N22 22 N23 23 N24 24 N25 25 N26 26 N27 27 N28 28 N29 29 N30 30 N31 31
    N32 32 N33 33 N34 34 N35 35 N36 36 N37 37 N38 38 N39 39 N40 40 N41 41 N42 42 N43 43 N44 44 N45 45 N46 46 N47 47
    N48 48 N49 49 N50 50 N51 51 N52 52 N53 53 N54 54 N55 55 N56 56 N57 57 N58 58 N59 59 N60 60 N61 61 N62 62 N63 63
}

/// A route to a record.
pub trait Place {
    const N: usize;
    /// The route with `()` for each section's number.
    type Path;
}

/// A record of the declaration itself, by the two digits of its number.
pub struct At<High, Low>(High, Low);

impl<const HIGH: usize, const LOW: usize> Place for At<Digit<HIGH>, Digit<LOW>> {
    const N: usize = 32 * HIGH + LOW;
    type Path = Self;
}

/// A record of the partial `Id`, whose records follow `Section`.
pub struct Via<Id, Section, Inner>(Id, Section, Inner);

impl<Id, Section: Place, Inner: Place> Place for Via<Id, Section, Inner> {
    const N: usize = Section::N + 1 + Inner::N;
    type Path = Via<Id, (), Inner::Path>;
}
