//! What a partial's `Handle` asks of the container behind it. It gets each key from the partial's own row, as a constructor would.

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

/// [`Reads`], for the reference that the function type `Lent` returns. rustc cannot work that out for all lifetimes at once.
pub trait Borrows<'a, Route, Source, Lent: Elided<'a>> {
    fn borrowed(&'a self) -> Lent::Type;
}

impl<'a, C: 'static, Route, Source, Lent: Elided<'a>> Borrows<'a, Route, Source, Lent> for C
where
    &'a C: Reads<Route, Source, Lent::Type>,
{
    #[inline(always)]
    fn borrowed(&'a self) -> Lent::Type {
        self.read()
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
        "`{owner}` has no `{name}` to hand out, as it is omitted, unmet or moved: give `{owner}` a binding for it that can be cloned"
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

/// The reference that the way `Self` has beside `Key`, as a function type for [`Elided`].
pub trait Pointee<Key: ?Sized> {
    type Lent: for<'a> Elided<'a>;
}

impl<Way, At> Pointee<Withheld<At>> for Way {
    type Lent = fn(&()) -> PhantomData<At>;
}

impl<Partial, At, Route, Source, Key> Pointee<Key> for Offer<Partial, At, Route, Cloning<Source>> {
    type Lent = fn(&());
}

pub type LentBy<'a, Key, Way> = <<Way as Pointee<Key>>::Lent as Elided<'a>>::Type;

/// The way to the reference beside the pointer `Key`.
pub struct Lender<Key: ?Sized, Way>(PhantomData<Key>, Way);

impl<Key: ?Sized, Partial, At: Beside, Route, How> Numbered for Lender<Key, Offer<Partial, At, Route, How>> {
    type Path = <At::Reference as Numbered>::Path;

    const NUMBER: usize = At::Reference::NUMBER;
}

pub trait Lends<'a, Host: ?Sized, Reference> {
    fn lend(host: &'a Host) -> Reference;
}

impl<'a, Host: Hands<Key, Way> + ?Sized, Key, Way: Pointee<Key>> Lends<'a, Host, LentBy<'a, Key, Way>> for Lender<Key, Way> {
    #[inline(always)]
    fn lend(host: &'a Host) -> LentBy<'a, Key, Way> {
        host.lend()
    }
}

/// One key of the trait object.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not provide `{Key}`, which the partial's `Handle` offers",
    label = "cannot become the handle",
    note = "a handle offers every `arc` binding of its partial: `override` that one instead of omitting it, or omit it in the partial"
)]
pub trait Hands<Key: ?Sized, Way: Pointee<Key>>: Lists<Key> {
    fn hand(&self) -> Key
    where
        Key: Sized,
    {
        ruled_out()
    }

    fn lend(&self) -> LentBy<'_, Key, Way> {
        ruled_out()
    }
}

impl<C, Key: ?Sized> Lists<Key> for C {}

#[diagnostic::do_not_recommend]
impl<C, At, Way> Hands<Withheld<At>, Way> for C {}

#[diagnostic::do_not_recommend]
impl<C: Hosts<Partial, Route>, Partial, At, Route, Source, Key> Hands<Key, Offer<Partial, At, Route, Cloning<Source>>> for C
where
    for<'a> &'a C: Reads<C::Route, Source, Key>,
{
    #[inline]
    fn hand(&self) -> Key {
        self.read()
    }
}

macro_rules! pointers {
    ($($How:ident: $Source:ty, $Lent:ty $(, $Present:ident)?;)*) => {$(
        impl<Partial: 'static, At, Route, T: ?Sized> Pointee<Arc<T>> for Offer<Partial, At, Route, $How>
        where
            &'static Partial: Entry<Route, Lent: for<'a> Elided<'a>>,
        {
            type Lent = <&'static Partial as Entry<Route>>::Lent;
        }

        #[diagnostic::do_not_recommend]
        impl<C: Hosts<Partial, Route> + 'static, Partial, At, Route, T: ?Sized> Hands<Arc<T>, Offer<Partial, At, Route, $How>> for C
        where
            Offer<Partial, At, Route, $How>: Pointee<Arc<T>>,
            for<'a> &'a C: Reads<C::Route, $Source, Arc<T>>,
            for<'a> C: Borrows<'a, C::Route, $Lent, <Offer<Partial, At, Route, $How> as Pointee<Arc<T>>>::Lent>,
            $(&'static C: $Present<C::Route>,)?
        {
            #[inline]
            fn hand(&self) -> Arc<T> {
                Reads::<C::Route, $Source, Arc<T>>::read(self)
            }

            #[inline]
            fn lend(&self) -> LentBy<'_, Arc<T>, Offer<Partial, At, Route, $How>> {
                self.borrowed()
            }
        }
    )*};
}

pointers! {
    Pointer: Bound<Counted>, Plain, Present;
    NeededPointer: Needed, NeededLent;
}
