//! Loans: a `move` or `mut` value is taken out for one call, and put back.
//!
//! A key's lifetimes may shorten on the way to its consumer, and then it could not go back. So only a declaration that has a
//! loan, which its *lending* flag says, asks that they stay as they are.

use core::marker::PhantomData;

use super::steps::Placed;
use crate::check::flag::Flag;
use crate::check::lookup::{Bound, Counted, Direct, Listed, Lookup, Needed, NeededLent, Plain, Reached, ruled_out};
use crate::check::near::Unfound;
use crate::check::number::{Along, Place};
use crate::check::resolve::Moved;
use crate::table::edges::{LOAN, MUTABLE};

/// The route of an argument that is only borrowed.
pub struct OnLoan<Route, const IS_MUTABLE: bool>(Route);

impl<Route: Place, const IS_MUTABLE: bool> Place for OnLoan<Route, IS_MUTABLE> {
    const N: usize = Route::N | LOAN | if IS_MUTABLE { MUTABLE } else { 0 };
}

/// A value that goes back when this is dropped, and so also after an error, a panic or a cancelled future.
///
/// The value is a temporary of its own. Beside `table`, its address would reveal that of every slot to the borrower, and the
/// optimiser could keep none of them in registers.
pub struct Borrowing<'v, Key, How, Source, Route, S: Lookup<Key, How, Source, Route>> {
    table: S,
    pub value: &'v mut Option<Key>,
    row: PhantomData<fn(How, Source, Route)>,
}

#[inline(always)]
pub fn borrow<Key, How, Source, Route, S: Lookup<Key, How, Source, Route>>(
    table: S,
    value: &mut Option<Key>,
) -> Borrowing<'_, Key, How, Source, Route, S> {
    *value = Some(table.get());
    Borrowing { table, value, row: PhantomData }
}

/// Takes only the field, so that a result which keeps the loan gives no further error about the table's lifetime.
/// The test `a_result_cannot_keep_a_loan` pins it.
#[inline(always)]
pub fn borrowed<Key>(value: &mut Option<Key>) -> &mut Key {
    match value {
        Some(value) => value,
        None => ruled_out(),
    }
}

impl<Key, How, Source, Route, S: Lookup<Key, How, Source, Route>> Drop for Borrowing<'_, Key, How, Source, Route, S> {
    #[inline(always)]
    fn drop(&mut self) {
        // Unlike `if let`, this tells the optimiser that the slot is full again.
        match self.value.take() {
            Some(value) => self.table.back(value),
            None => ruled_out(),
        }
    }
}

/// How the value of a need goes back to where the edges `E` lead. `Self` is the lending flag.
pub trait Backs<E, S, Inner, How, Key, Back> {
    const BACK: Option<fn(Inner, Back)> = None;
}

impl<E, S, Inner, How, Key, Back> Backs<E, S, Inner, How, Key, Back> for Flag<false> {}

impl<S, Inner, How, Key, Back> Backs<(), S, Inner, How, Key, Back> for Flag<true> {}

impl<E: Returning<S, Inner, How, Key, Back>, S, Inner, How, Key, Back> Backs<(E,), S, Inner, How, Key, Back> for Flag<true> {
    const BACK: Option<fn(Inner, Back)> = E::BACK;
}

/// The same for the one edge `Self`.
pub trait Returning<S, Inner, How, Key, Back> {
    const BACK: Option<fn(Inner, Back)> = None;
}

impl<Search, Match, Route, S, Inner, How, Key, Back> Returning<S, Inner, How, Key, Back> for Unfound<Search, Match, Route> {}

macro_rules! returning {
    (never: $($Source:ty),*) => {$(
        impl<Route, S, Inner, How, Key, Back> Returning<S, Inner, How, Key, Back> for Along<$Source, Route> {}
    )*};
    ($($Name:ident)? => $Source:ty) => {
        impl<$($Name,)? Route, S, Inner: Placed, How, Key> Returning<S, Inner, How, Key, Key> for Along<$Source, Route>
        where
            S: Lookup<Key, How, $Source, Route> + Reached<Inner::Root>,
        {
            const BACK: Option<fn(Inner, Key)> = Some(returned::<Key, How, $Source, Route, S, Inner>);
        }
    };
}

returning!(never: Plain, Bound<Counted>, Bound<Listed>, NeededLent);
returning!(Name => Bound<Direct<Moved<Name>>>);
returning!(=> Needed);

#[inline(always)]
fn returned<Key, How, Source, Route, S, Inner: Placed>(inner: Inner, value: Key)
where
    S: Lookup<Key, How, Source, Route> + Reached<Inner::Root>,
{
    S::from_root(inner.root()).back(value);
}

/// The way back to the record at `Route`, which meets a need by its name.
pub const fn back_by_name<Lending, S, Inner, How, Source, Route, Key, Back>(
    _: PhantomData<(S, Lending, Route)>,
) -> Option<fn(Inner, Back)>
where
    S: Lookup<Key, How, Source, Route>,
    Lending: Backs<(Along<Source, Route>,), S, Inner, How, Key, Back>,
{
    Lending::BACK
}

/// Turns the key of a replaced record into the value of its override. `Self` is the lending flag.
pub trait Regains<Key, Value> {
    fn regain(key: Key) -> Option<Value>;
}

impl<Key, Value> Regains<Key, Value> for Flag<false> {
    #[inline(always)]
    fn regain(_: Key) -> Option<Value> {
        None
    }
}

impl<Key> Regains<Key, Key> for Flag<true> {
    #[inline(always)]
    fn regain(key: Key) -> Option<Key> {
        Some(key)
    }
}
