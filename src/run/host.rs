//! How a partial reaches its cells, and what its host supplies.

use core::marker::PhantomData;
use core::mem::forget;

use super::cell::{Empty, local};
use super::fate::Replaced;
use super::form::{Form, Keeps, Lazy, Scoped};
use super::mask::Mask;
use super::steps::{Placed, Steps};
use crate::check::inject::{Built, Edges, Supplied};
use crate::check::lookup::{Reached, ruled_out};
use crate::check::partial::Nobody;
use crate::table::edges::{Row, row};

/// A partial's storage. `Self` is a reference to its marker, as for `Entry`.
pub trait Stores {
    type Cells<W: Form, M: Mask>;
    type Rooms<W: Form, M: Mask>;
}

/// A partial's table and scope, given its host. `Keeps` explains the lifetimes.
pub trait Hosted<'f, 'c, 's, H> {
    type Table;
    type Scope;
    type Cells<W: Form, M: Mask>: 'f;
    /// A struct with a [`Forward`] for each of its records, and a field for each partial that it extends.
    type Forwards: Empty;

    fn table(host: H) -> Self::Table;
}

/// One section of a declaration, which hosts the partial `P`.
pub trait Host<'f, 'c, 's, P: Hosted<'f, 'c, 's, Self>>: Copy + Reached<Self::Root> {
    /// The container's table.
    type Root: Steps;
    type Form: Keeps<'f, 'c, 's>;
    type Mask: Mask;

    /// The container's number for the partial's first record.
    const FIRST: usize;
    const FORWARDS: P::Forwards;

    fn root(self) -> Self::Root;
    fn cells(self) -> &'f P::Cells<Self::Form, Self::Mask>;
}

impl<'c: 's, 's, P: Hosted<'s, 'c, 's, Self>> Host<'s, 'c, 's, P> for Nobody {
    type Root = Self;
    type Form = Lazy<local::Family, Scoped>;
    type Mask = Replaced;

    const FIRST: usize = 0;
    const FORWARDS: P::Forwards = Empty::EMPTY;

    fn root(self) -> Self {
        self
    }

    fn cells(self) -> &'s P::Cells<Self::Form, Replaced> {
        ruled_out()
    }
}

/// A table, with the form of its container.
pub trait Formed: Sized {
    type Form: Form;
}

/// What the accessor of the record at `Route` returns, before any `as`.
pub trait Slot<Route, Value>: Formed {
    fn read(self) -> Value {
        ruled_out()
    }

    /// Code that builds on demand is shared by all who ask. An `Eager` frame must stay in sight of the optimiser.
    /// `.ci/counts` guards the cost.
    #[inline(always)]
    fn value(self) -> Value {
        #[inline]
        fn shared<Table: Slot<Route, Value>, Route, Value>(table: Table) -> Value {
            table.read()
        }

        if Self::Form::IS_EAGER { self.read() } else { shared(self) }
    }
}

/// What supplies a record's key in place of the partial, and the reference to an `arc` or `rc` binding.
pub struct Forward<Table, Key, Lent = ()> {
    pub key: Option<fn(Table) -> Key>,
    pub lent: Option<fn(Table) -> Lent>,
}

impl<Table, Key, Lent> Empty for Forward<Table, Key, Lent> {
    const EMPTY: Self = Self { key: None, lent: None };
}

/// Finds a key in the table `S` for the partial `Who`, which needs it as record `n`, and notes the edge.
///
/// The result is covariant, so the key's lifetimes may shorten where it is stored.
#[rustfmt::skip]
pub const fn meet<Who: Supplied<(Key,), E, S, Who, P>,
    S: Reached<Inner::Root>, Inner: Placed, Key, E: Edges, P,
>(
    _: PhantomData<(S, Who)>,
    phase: P,
    rows: &mut [Row],
    n: usize,
) -> Option<fn(Inner) -> Key> {
    #[inline(always)]
    fn get<Who: Supplied<(Key,), E, S, Who, P>, S: Reached<Inner::Root>, Inner: Placed, Key, E, P>(inner: Inner) -> Key {
        Who::keys(S::from_root(inner.root())).0
    }

    forget(phase);
    note(rows, n, E::LIST);
    Some(get::<Who, S, Inner, Key, E, P>)
}

/// The same for a need that is met by name, through a function like a binding's.
pub const fn meet_by<S, Key, E: Edges>(_: impl FnOnce(S) -> Built<Key, E> + Copy, rows: &mut [Row], n: usize) {
    note(rows, n, E::LIST);
}

/// There are no rows when only the functions are wanted.
#[inline]
const fn note(rows: &mut [Row], n: usize, edges: &'static [usize]) {
    if n < rows.len() {
        rows[n] = row(edges);
    }
}

/// For forwards of which only the edges were wanted. In an expansion, clippy would object to `forget`.
pub const fn discard<Forwards>(forwards: Forwards) {
    forget(forwards);
}
