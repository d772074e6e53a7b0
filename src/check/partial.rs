//! What a host can ask of a partial. A partial's paths might not resolve in its host, so all that
//! mentions them stays behind these traits, which its marker type implements.

use crate::table::decl::{Decl, NONE};
use crate::table::edges::Row;

/// What a partial declares, apart from its types.
pub trait Declares {
    const NAME: &'static str;
    /// The lifetime of `&self`.
    const LIFETIME: &'static str;
    const DECLS: &'static [Decl];
}

/// Record `k` of a partial, as record `n` of its host, which finds the other records by their names.
pub const fn imported<P: Declares>(k: usize, n: usize) -> Decl {
    let decl: &Decl = &P::DECLS[k];
    Decl {
        origin: decl.origin_in(P::NAME),
        lifetime: if decl.is_own() { P::LIFETIME } else { decl.lifetime },
        section: n - k - 1,
        depth: decl.depth + 1,
        offset: decl.offset + n - k,
        namesake: NONE,
        replacement: if decl.is_live() { NONE } else { decl.replacement + n - k },
        lists: &[],
        ..*decl
    }
}

pub trait Wired {
    /// 0, or an error if a check fails that needs the partial's types.
    const CHECKED: usize;
    /// The edges of the records.
    const ROWS: &'static [Row];
}

/// The types of record `At`. `Self` is a reference to the marker, for the lifetime of `&self`.
///
/// That reference implies all that must outlive what. An impl that stated it instead would not hold
/// for the erased lifetimes with which rustc decides whether a future is `Send`.
pub trait Entry<At> {
    type Type: ?Sized;
    type Value;
    type Key;
}

/// The two keys of an `arc` or `rc` record. With a type of the asking crate as `Local`, rustc
/// trusts them even when it checks impls for overlap.
pub trait CountedEntry<At, Local> {
    type Owned;
    type Borrowed;
}

/// A partial's table and scope, given the table of its host.
pub trait Hosted<'s, Host> {
    type Table;
    type Scope<Job>;

    fn table(host: Host) -> Self::Table;
}

/// The way from a host's scope into that of its partial `Id`.
pub trait Enter<Id> {
    type Inner;
}

/// The host with which a partial is checked.
#[derive(Clone, Copy)]
pub struct Nobody;
