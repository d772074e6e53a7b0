//! Asking who else has a key, where "nobody" is the expected answer.
//!
//! rustc prefers an inherent item to a trait's, but only if the inherent impl fits. So
//! `Probe::<Source, Key, _>::IN_PARTIAL` is the first below if `Source` has the key, and the one
//! from [`Absent`] if not. `tests/ui/same_key_in_two_partials.rs` pins it.

use core::marker::PhantomData;
use core::ops::Deref;

use super::child::Provider;
use super::lookup::{Bound, Keyed, Lookup, Never, ruled_out};
use super::message::Verdict;
use super::number::{Place, Via};
use super::parent::{Offers, Onward};
use super::partial::Declares;
use super::pointers::Lists;
use crate::table::decl::Decl;

/// A container, as its children and its own struct see it.
pub trait Layout {
    /// 0, or an error if the container's first checks fail.
    const SOUND: usize;

    type Storage;
    type Rooms;
}

pub struct Probe<Source, Key, Route>(PhantomData<(Source, Key, Route)>);

impl<Partials: Rival<Key, Route>, Key, Route> Probe<Partials, Key, Route> {
    pub const IN_PARTIAL: Option<(&'static str, &'static Decl)> = Some(Partials::BINDING);
}

impl<Parent: Offers<Key, S, Found, Way>, Key, S, Found, Way> Probe<Parent, Key, (S, Found, Way)> {
    pub const IN_PARENT: bool = true;
}

impl<Parent: Provider<Key, Way>, Key, Way> Probe<Parent, Key, [Way; 0]> {
    pub const IS_PROVIDED: bool = true;
}

impl<Keys: Lists<Key> + ?Sized, Key> Probe<&Keys, Key, ()> {
    pub const IS_LISTED: bool = true;
}

impl<T> Probe<T, T, ()> {
    pub const IS_SAME: bool = true;
}

impl<Parent: Deref<Target: Layout>> Probe<Parent, (), ()> {
    pub const SOUND: usize = <Parent::Target as Layout>::SOUND;
}

pub trait Absent {
    const SOUND: usize = 0;
    const IN_PARTIAL: Option<(&'static str, &'static Decl)> = None;
    const IN_PARENT: bool = false;
    const IS_PROVIDED: bool = false;
    const IS_SAME: bool = false;
    const IS_LISTED: bool = false;
}

impl<Source, Key> Absent for Probe<Source, Key, ()> {}

/// A declaration's partials up to `Id`, or none for `()`.
pub trait Through<Id> {
    /// A list for [`Rival`].
    type Chain;
}

impl<T> Through<()> for T {
    type Chain = ();
}

/// Whether a record of partial `Id` has the key of an earlier partial, or of the parent. Each waits
/// for the answer about the one before it, because a probe that finds two rivals is ambiguous.
pub trait Cleared<Id> {
    const CLASH: Verdict;
}

impl<T> Cleared<()> for T {
    const CLASH: Verdict = None;
}

/// The `Id` of the declaration's own records, which come last.
pub struct OwnRecords;

/// A list `(partial, its table, rest)` in which some partial binds `Key`.
pub trait Rival<Key, Route> {
    /// The partial's name, and the binding.
    const BINDING: (&'static str, &'static Decl);
}

pub struct First<Sort, Route>(Sort, Route);
pub struct Other<Route>(Route);

impl<P: Declares, T, Rest, Key, Sort, Route: Place> Rival<Key, First<Sort, Route>> for (P, T, Rest)
where
    T: Lookup<Key, Keyed, Bound<Sort>, Route>,
{
    const BINDING: (&'static str, &'static Decl) = (P::SECTION.name, &P::SECTION.decls[Route::N]);
}

impl<P, T, Rest: Rival<Key, Route>, Key, Route> Rival<Key, Other<Route>> for (P, T, Rest) {
    const BINDING: (&'static str, &'static Decl) = Rest::BINDING;
}

/// A table that is asked for its rows. If its type is erroneous, rustc skips a method call, but for a
/// function's bound it would try every table in the crate, in time that doubles with each nested partial.
pub struct Asked<T>(T);

impl<T> Asked<T> {
    /// `rows_with::<Key>().just_one()` compiles unless two rows have the key, however it is spelt.
    ///
    /// With two, rustc cannot infer the route, nor so `Count`. It then takes the inherent method, which
    /// makes that `Twice`. `tests/ui/same_key_spelt_twice.rs` pins it.
    pub fn rows_with<Key, Sort, Route, Count>(self) -> Rows<T, Count>
    where
        T: Lookup<Key, Keyed, Bound<Sort>, Route>,
        Route: Complete<Count>,
        Count: OneKey<Key, T>,
    {
        Rows(self.0, PhantomData)
    }
}

pub struct Rows<T, Count>(T, PhantomData<Count>);
pub struct Single;
pub struct Twice;

/// `Count` is `Single` once the whole route is known.
pub trait Complete<Count> {}

impl<High, Low> Complete<Single> for (High, Low) {}
impl<At, Way> Complete<Single> for Onward<At, Way> {}
impl<Section, Inner: Complete<Count>, Count> Complete<Count> for Via<Section, Inner> {}

impl<T> Rows<T, Twice> {
    /// The next question is put to a table of unknown type, and so the other binding gets no error.
    pub fn just_one<Unknown>(self) -> Asked<Unknown> {
        ruled_out()
    }
}

pub trait JustOne<T> {
    fn just_one(self) -> Asked<T>;
}

impl<T> JustOne<T> for Rows<T, Single> {
    fn just_one(self) -> Asked<T> {
        Asked(self.0)
    }
}

#[diagnostic::on_unimplemented(
    message = "two bindings have one key: both are injected as `{Key}`",
    label = "has the key of another binding",
    note = "it may be spelt in two ways, or come from a partial's type arguments",
    note = "remove one, give one another type, or mark them `named` and pick them with `with(...)`"
)]
pub trait OneKey<Key, T> {}

#[diagnostic::do_not_recommend]
impl<Key, T> OneKey<Key, T> for Single {}

// Silent while the table's type is unknown.
#[diagnostic::do_not_recommend]
impl<Key, T: Never> OneKey<Key, T> for Twice {}
