//! How a partial reaches its cells, and what its host supplies.

use super::cell::{Empty, local};
use super::fate::Replaced;
use super::form::{Form, Keeps, Lazy, Scoped};
use super::mask::Mask;
use super::steps::Steps;
use crate::check::lookup::{Reached, Supply, ruled_out};
use crate::check::partial::Nobody;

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

/// The key by which a container `Locates` the section of a partial that has a handle.
pub struct Hosting<Partial>(Partial);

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
    pub key: Supply<Table, Key>,
    pub lent: Supply<Table, Lent, ()>,
}

impl<Table, Key, Lent> Empty for Forward<Table, Key, Lent> {
    const EMPTY: Self = Self { key: Supply::NONE, lent: Supply::NONE };
}
