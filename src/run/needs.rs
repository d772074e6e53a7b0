//! The functions through which a host supplies what a partial needs.

use core::marker::PhantomData;
use core::mem::forget;

use super::borrowed::Backs;
use super::steps::Placed;
use crate::check::inject::{Built, Edges, Supplied};
use crate::check::lookup::{Keyed, Lookup, Reached, Supply};
use crate::check::number::Along;
use crate::table::edges::{Row, row};

/// Finds a key in the table `S` for the partial `Who`, which needs it as record `n`, and notes the edge.
///
/// The result is covariant in `Key`, so the key's lifetimes may shorten where it is stored.
#[rustfmt::skip]
pub const fn meet<Who: Supplied<(Key,), E, S, Who, P>,
    S: Reached<Inner::Root>, Inner: Placed, Key, E: Edges, P, Lending: Backs<E, S, Inner, Keyed, Key, Back>, Back,
>(
    _: PhantomData<(S, Who, Lending)>,
    phase: P,
    rows: &mut [Row],
    n: usize,
) -> Supply<Inner, Key, Back> {
    forget(phase);
    note(rows, n, E::LIST);
    Supply { get: Some(supplied::<Who, S, Inner, Key, E, P>), back: Lending::BACK }
}

#[inline(always)]
fn supplied<Who: Supplied<(Key,), E, S, Who, P>, S: Reached<Inner::Root>, Inner: Placed, Key, E, P>(inner: Inner) -> Key {
    Who::keys(S::from_root(inner.root())).0
}

/// What becomes of need `At` if the declaration does not bind it: that is an error at once.
pub struct Refused<At>(At);

/// The graph's check reports it, unless it has lapsed.
pub struct Left<At>(At);

/// The declaration is a partial with `needs ..`.
pub type Passed<At> = Left<At>;

/// The partial that could have passed it on has met it.
pub struct MetInside;

/// How `Key` is supplied to the table `Inner`, where `Self` says what to do without a binding.
pub trait Meets<Key, E, S, Inner, Who, Phase> {
    const FORWARD: Option<fn(Inner) -> Key>;
}

impl<Key, S, Inner, Who, Phase> Meets<Key, (), S, Inner, Who, Phase> for MetInside {
    const FORWARD: Option<fn(Inner) -> Key> = None;
}

impl<At, Key, E, S: Reached<Inner::Root>, Inner: Placed, Who, Phase> Meets<Key, E, S, Inner, Who, Phase> for Refused<At>
where
    Who: Supplied<(Key,), E, S, Who, Phase>,
{
    const FORWARD: Option<fn(Inner) -> Key> = Some(supplied::<Who, S, Inner, Key, E, Phase>);
}

/// Something that does without a binding for `Key`.
pub trait Lenient {}

impl<At> Lenient for Left<At> {}

impl<Unmet: Lenient, Key, Source, Route, S, Inner: Placed, Who, Phase> Meets<Key, (Along<Source, Route>,), S, Inner, Who, Phase>
    for Unmet
where
    S: Lookup<Key, Keyed, Source, Route> + Reached<Inner::Root>,
{
    const FORWARD: Option<fn(Inner) -> Key> = Some(found::<S, Inner, Key, Source, Route>);
}

/// rustc takes this only if the lookup cannot hold. `near.rs` explains how the phase does that.
impl<At, Key, S, Inner, Who> Meets<Key, (), S, Inner, Who, u8> for Left<At> {
    const FORWARD: Option<fn(Inner) -> Key> = None;
}

#[inline(always)]
fn found<S, Inner: Placed, Key, Source, Route>(inner: Inner) -> Key
where
    S: Lookup<Key, Keyed, Source, Route> + Reached<Inner::Root>,
{
    S::from_root(inner.root()).get()
}

/// [`meet`], for a need that may stay unmet.
#[rustfmt::skip]
pub const fn meet_or<Unmet: Meets<Key, E, S, Inner, Who, P>,
    S, Who, Inner, Key, E: Edges, P, Lending: Backs<E, S, Inner, Keyed, Key, Back>, Back,
>(
    _: PhantomData<(S, Who, Lending, Unmet)>,
    phase: P,
    rows: &mut [Row],
    n: usize,
) -> Supply<Inner, Key, Back> {
    forget(phase);
    note(rows, n, E::LIST);
    Supply { get: Unmet::FORWARD, back: Lending::BACK }
}

#[inline]
pub const fn or_else<Inner, Key>(first: Supply<Inner, Key>, second: Supply<Inner, Key>) -> Supply<Inner, Key> {
    if first.get.is_some() { first } else { second }
}

/// Notes the edge of a need that is met by name, through a function like a binding's.
pub const fn meet_by<S, Key, E: Edges>(_: impl FnOnce(S) -> Built<Key, E> + Copy, rows: &mut [Row], n: usize) {
    note(rows, n, E::LIST);
}

/// There are no rows when only the functions are wanted. A partial on the way may have met the need.
#[inline]
const fn note(rows: &mut [Row], n: usize, edges: &'static [usize]) {
    if n < rows.len() && rows[n].edges.is_empty() {
        rows[n] = row(edges);
    }
}

/// For forwards of which only the edges were wanted. In an expansion, clippy would object to `forget`.
pub const fn discard<Forwards>(forwards: Forwards) {
    forget(forwards);
}
