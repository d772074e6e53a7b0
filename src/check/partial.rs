//! What a host can ask about a partial. A partial's paths might not resolve in its host, so all that
//! mentions them stays behind these traits, which its marker type implements.

use super::lookup::{Reached, ruled_out};
use crate::table::edges::Row;
use crate::table::gather::Section;

/// What a partial declares, apart from its types.
pub trait Declares {
    const SECTION: Section;
}

pub trait Wired {
    /// 0, or an error if a check fails that needs the partial's types.
    const CHECKED: usize;
    /// The edges of the records.
    const ROWS: &'static [Row];
}

/// The types of the record at `Route`. `Self` is a reference to the marker, for the lifetime of `&self`.
///
/// That reference implies all that must outlive what. An impl that stated it instead would not hold
/// for the erased lifetimes with which rustc decides whether a future is `Send`.
///
/// With a type of the asking crate as `Local`, rustc trusts the answer even when it checks impls for overlap.
pub trait Entry<Route, Local = ()> {
    type Type: ?Sized;
    type Value;
    type Key;
    /// For a pointer, a function type that returns the reference. A trait object's own lifetime is that of the reference.
    type Lent;
}

/// [`Entry`] for a host's signatures, which may be more visible than the partial.
pub trait Accessor<Route> {
    type Type: ?Sized;
    type Value;
}

/// Whether a partial with `needs ..` leaves the need at `Route` to its host, as a `Flag`.
pub trait PassesOn<Route> {
    type Open;
}

/// The way from a scope to that of the declaration in which the record at `Route` is written.
pub trait Enter<Route> {
    type Inner<Job>;
}

/// The host with which a partial is checked.
#[derive(Clone, Copy)]
pub struct Nobody;

impl Reached<Self> for Nobody {
    fn from_root(root: Self) -> Self {
        root
    }
}

/// Gives the function of an async binding a root, so that its edges can be read.
impl<C> Reached<Nobody> for &C {
    fn from_root(_: Nobody) -> Self {
        ruled_out()
    }
}
