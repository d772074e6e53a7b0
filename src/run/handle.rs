//! What a partial's `Handle` asks of the container behind it. It gets each key from the partial's own row, as a constructor
//! would.

use alloc::sync::Arc;
use core::marker::PhantomData;

use super::host::{Formed, Hosting, Slot};
use super::steps::Steps;
use super::yielded::{Beside, Numbered};
use crate::check::flag::IsTrue;
use crate::check::lookup::{Bound, Counted, Elided, Keyed, Lookup, Needed, NeededLent, Plain, ruled_out};
use crate::check::number::{Digit, Place, Via};
use crate::check::partial::Entry;
use crate::check::pointers::{Lists, Locates};
use crate::check::resolve::Present;
use crate::table::decl::{is_omitted, shown_name};
use crate::table::edges::Records;

/// A partial that has a handle.
pub trait Erased {
    /// A trait object, with [`Hands`] for each key.
    type Host: ?Sized;
}

/// The way to the record of `Partial` that has the number `At`, and is at `Route` there.
pub struct Offer<Partial, At, Route, How>(Partial, At, Route, How);

/// `How`, for an `arc` binding, for a `needs arc`, and for any other row, which has this `Source`.
pub struct Pointer;
pub struct NeededPointer;
pub struct Cloning<Source>(Source);

/// The key of a record that is not on offer. It has no size, so that it is no other key.
pub struct Withheld<At>([At]);

pub trait Offering {
    const IS_FIRM: bool = false;
}

impl Offering for Pointer {
    const IS_FIRM: bool = true;
}

impl Offering for NeededPointer {}

impl<Source> Offering for Cloning<Source> {}

impl<Partial, At: Numbered, Route, How: Offering> Numbered for Offer<Partial, At, Route, How> {
    type Path = At::Path;

    const NUMBER: usize = At::NUMBER;
    const IS_FIRM: bool = How::IS_FIRM;
}

/// The end of a route for [`Slot`], which leads to a row and not to a value.
pub struct RowAt<Source, At>(Source, At);

impl<Table: Formed + Lookup<Key, Keyed, Source, At>, Key, Source, At> Slot<RowAt<Source, At>, Key> for Table {
    #[inline(always)]
    fn value(self) -> Key {
        self.get()
    }
}

/// A route to a partial, which ends in `()`, and then on to one of its records.
pub trait Then<Route> {
    type Route;
}

impl<Route> Then<Route> for () {
    type Route = Route;
}

impl<Section, Inner: Then<Route>, Route> Then<Route> for Via<Section, Inner> {
    type Route = Via<Section, Inner::Route>;
}

/// A route to a record, and then to its row from `Source`.
pub trait ToRow<Source> {
    type Route;
}

impl<Source, const HIGH: usize, const LOW: usize> ToRow<Source> for (Digit<HIGH>, Digit<LOW>) {
    type Route = RowAt<Source, Self>;
}

impl<Section, Inner: ToRow<Source>, Source> ToRow<Source> for Via<Section, Inner> {
    type Route = Via<Section, Inner::Route>;
}

/// A container that has the record at `Route` of `Partial`.
pub trait Hosts<Partial, Route> {
    type Route: Place;
}

impl<C, Partial, Route, Scope, Complete> Hosts<Partial, Route> for C
where
    C: Locates<Hosting<Partial>, Route = (Scope, Complete)>,
    Scope: Then<Route, Route: Place>,
{
    type Route = Scope::Route;
}

/// A container's table that has `Key` in the row from `Source` of the record at `Route`.
pub trait Reads<Route, Source, Key> {
    fn read(self) -> Key;
}

impl<Table: Steps + Slot<Route::Route, Key>, Route: Place + ToRow<Source>, Source, Key> Reads<Route, Source, Key> for Table {
    #[inline(always)]
    fn read(self) -> Key {
        if const { is_withheld(Table::RECORDS, Route::N) } { withheld(Table::RECORDS, Route::N) } else { self.value() }
    }
}

/// A host may omit any key but that of an `arc` binding, or meet a need with a value that has one consumer.
#[inline]
const fn is_withheld(records: &Records, n: usize) -> bool {
    let answer: usize = records.answering(n);
    is_omitted(records.decls, answer) || records.decls[answer].kind.moves() || records.is_unmet(answer) && !records.is_open()
}

#[cold]
#[inline]
fn withheld(records: &Records, n: usize) -> ! {
    let (name, owner): (&str, &str) = (shown_name(records.decls, n), records.name);
    panic!(
        "`{owner}` has no `{name}` to hand out, as it is omitted, unmet or moved: give `{owner}` a binding for it that can be \
         cloned"
    )
}

/// A container that can become the handle of `Partial`, as far as its needs go.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot become the `Handle` of `{Partial}`",
    label = "cannot become the handle",
    note = "it must be a started container, without a lifetime, that extends the partial",
    note = "the handle offers what the partial needs, so bind each need, even one that nothing takes any more"
)]
pub trait Becomes<Partial> {}

#[diagnostic::do_not_recommend]
impl<C: Locates<Hosting<Partial>, Route = (Scope, Complete)>, Partial, Scope, Complete: IsTrue> Becomes<Partial> for C {}

/// The reference that the way `Self` has beside `Key`.
pub trait Pointee<'a, Key: ?Sized> {
    type Lent;
}

impl<Way, At> Pointee<'_, Withheld<At>> for Way {
    type Lent = PhantomData<At>;
}

impl<'a, Partial: 'static, At, Route, How, T: ?Sized> Pointee<'a, Arc<T>> for Offer<Partial, At, Route, How>
where
    &'static Partial: Entry<Route, Lent: Elided<'a>>,
{
    type Lent = <<&'static Partial as Entry<Route>>::Lent as Elided<'a>>::Type;
}

pub type LentBy<'a, Key, Way> = <Way as Pointee<'a, Key>>::Lent;

/// The way to the reference beside the pointer `Key`.
pub struct Lender<Key: ?Sized, Way>(PhantomData<Key>, Way);

impl<Key: ?Sized, Partial, At: Beside, Route, How> Numbered for Lender<Key, Offer<Partial, At, Route, How>> {
    type Path = <At::Reference as Numbered>::Path;

    const NUMBER: usize = At::Reference::NUMBER;
}

pub trait Lends<'a, Host: ?Sized, Reference> {
    fn lend(host: &'a Host) -> Reference;
}

impl<'a, Host: Hands<Key, Way> + ?Sized, Key, Way: Pointee<'a, Key>> Lends<'a, Host, Way::Lent> for Lender<Key, Way> {
    #[inline(always)]
    fn lend(host: &'a Host) -> Way::Lent {
        host.lend()
    }
}

/// One key of the trait object. Its parameters have no bounds, which rustc would check for every partial.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not provide `{Key}`, which the partial's `Handle` offers",
    label = "cannot become the handle",
    note = "a handle offers every `arc` binding of its partial: `override` that one instead of omitting it, or omit it in the \
            partial"
)]
pub trait Hands<Key: ?Sized, Way>: Lists<Key> {
    fn hand(&self) -> Key
    where
        Key: Sized;

    fn lend<'a>(&'a self) -> Way::Lent
    where
        Way: Pointee<'a, Key>;
}

impl<C, Key: ?Sized> Lists<Key> for C {}

#[diagnostic::do_not_recommend]
impl<C, Key: ?Sized, Way: Leads<C, Key>> Hands<Key, Way> for C {
    #[inline]
    fn hand(&self) -> Key
    where
        Key: Sized,
    {
        Way::hand(self)
    }

    #[inline]
    fn lend<'a>(&'a self) -> Way::Lent
    where
        Way: Pointee<'a, Key>,
    {
        Way::lend(self)
    }
}

/// The way `Self` leads to `Key` in the container `C`.
pub trait Leads<C, Key: ?Sized> {
    fn hand(_: &C) -> Key
    where
        Key: Sized,
    {
        ruled_out()
    }

    fn lend<'a>(_: &'a C) -> Self::Lent
    where
        Self: Pointee<'a, Key>,
    {
        ruled_out()
    }
}

impl<C, At, Way> Leads<C, Withheld<At>> for Way {}

impl<C: Hosts<Partial, Route>, Partial, At, Route, Source, Key> Leads<C, Key> for Offer<Partial, At, Route, Cloning<Source>>
where
    for<'a> &'a C: Reads<C::Route, Source, Key>,
{
    #[inline(always)]
    fn hand(container: &C) -> Key {
        container.read()
    }
}

/// The way `Self` leads to the reference beside `Key`. rustc cannot work out that type for all lifetimes at once.
pub trait Borrows<'a, C, Key, Route, Source> {
    fn borrowed(container: &'a C) -> Self::Lent
    where
        Self: Pointee<'a, Key>;
}

impl<'a, Way: Pointee<'a, Key>, C: 'static, Key, Route, Source> Borrows<'a, C, Key, Route, Source> for Way
where
    &'a C: Reads<Route, Source, Way::Lent>,
{
    #[inline(always)]
    fn borrowed(container: &'a C) -> Way::Lent {
        container.read()
    }
}

macro_rules! pointers {
    ($($How:ident: $Source:ty, $Lent:ty $(, $Present:ident)?;)*) => {$(
        impl<C: Hosts<Partial, Route> + 'static, Partial, At, Route, T: ?Sized> Leads<C, Arc<T>>
            for Offer<Partial, At, Route, $How>
        where
            for<'a> &'a C: Reads<C::Route, $Source, Arc<T>>,
            for<'a> Self: Borrows<'a, C, Arc<T>, C::Route, $Lent>,
            $(&'static C: $Present<C::Route>,)?
        {
            #[inline(always)]
            fn hand(container: &C) -> Arc<T> {
                container.read()
            }

            #[inline(always)]
            fn lend<'a>(container: &'a C) -> LentBy<'a, Arc<T>, Self>
            where
                Self: Pointee<'a, Arc<T>>,
            {
                Self::borrowed(container)
            }
        }
    )*};
}

pointers! {
    Pointer: Bound<Counted>, Plain, Present;
    NeededPointer: Needed, NeededLent;
}
