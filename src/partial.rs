//! What a host can ask of a partial. A partial's paths might not resolve in its host, so all that
//! mentions them stays behind these traits, which its marker type implements.

use crate::graph::table::{Decl, Row};
use crate::lookup::Itself;

/// What a partial declares, apart from its types.
pub trait Declares {
    const NAME: &'static str;
    const DECLS: &'static [Decl];
}

/// Record `k` of a partial, as record `n` of its host.
pub const fn imported<P: Declares>(k: usize, n: usize, namesake: usize, replacement: usize, lists: &'static [usize]) -> Decl {
    let decl: &Decl = &P::DECLS[k];
    let origin: &str = decl.origin_in(P::NAME);
    Decl { origin, section: n - k - 1, depth: decl.depth + 1, namesake, replacement, lists, ..*decl }
}

pub trait Wired {
    /// 0, or an error if a check fails that needs the partial's types.
    const CHECKED: usize;
    /// The edges of the records.
    const ROWS: &'static [Row];
}

/// `Partial`, unless `Check` is erroneous.
pub type Bounded<Partial, Check> = <Partial as Itself<Check>>::Type;

/// The types of record `N`, in a container that is borrowed for `'s`.
pub trait Entry<'s, const N: usize> {
    type Type;
    type Value;
    type Key;
}

/// The scope in which a partial's constructors run, given that of its host.
pub trait Scoped<'s, Host> {
    type Scope;

    fn scope(host: Host) -> Self::Scope;
}

/// The way from a host's scope into that of its partial `ID`.
pub trait Enter<const ID: usize> {
    type Inner;

    fn enter(self) -> Self::Inner;
}

/// The host with which a partial is checked.
#[derive(Clone, Copy)]
pub struct Nobody;
