//! Calling a constructor that has a `with` clause, whose entries are *picks*.

use core::marker::PhantomData;

use super::fit::Same;
use super::inject::{Binds, for_each_arity, itself};
use super::lookup::{Bound, Counted, Lookup, Plain, Table, ruled_out};
use super::number::{Along, Nowhere};

/// A call that still lacks its values. As an opaque type, it would have each error reported twice.
/// `tests/ui/with_wrong_count.rs` pins it.
pub struct Call<Rest, Values, Out>(pub(super) Rest, pub(super) fn(Rest, Values) -> Out);

impl<Rest, Values, Out> Call<Rest, Values, Out> {
    #[inline(always)]
    pub fn given(self, values: Values) -> Out {
        (self.1)(self.0, values)
    }
}

/// Every parameter has its pick. Kept apart from `Constructor`: as one bound, a failure here
/// would read as "no arity fits". `tests/ui/with_wrong_count.rs` pins it.
#[diagnostic::on_unimplemented(
    message = "`with` has the wrong number of arguments for a constructor that takes `{Args}`",
    label = "takes `{Args}`",
    note = "give `with` one entry for each parameter: a binding's name, `_` to find it by type, or an expression"
)]
pub trait Injected<Args, Picks, Values, E, S, Who, Phase> {
    fn arguments(table: S, picks: Picks, values: Values) -> Args;
}

pub trait Pick<Arg, Value, E, S, Who, Phase> {
    fn supply(self, table: S, value: Value) -> Arg;
}

/// `_`. It is made with `Key` and `Arg` the same, and does the job of `wire`'s `pass`.
pub struct ByType<Key, Arg>(fn(Key) -> Arg);

impl<Key> ByType<Key, Key> {
    pub const PICK: Self = Self(itself);
}

impl<Key, Arg, E, S: Table, Who, Phase> Pick<Arg, (), E, S, Who, Phase> for ByType<Key, Arg>
where
    (): Binds<Key, E, S, S::Owner, Who, Phase>,
{
    #[inline(always)]
    fn supply(self, table: S, (): ()) -> Arg {
        (self.0)(<()>::find(table))
    }
}

/// A name: how to get the key of the record at `Route`.
pub struct ByName<S, Key, Route>(fn(S) -> Key, PhantomData<Route>);

#[inline(always)]
pub fn by_name<Key, How, Source, Route, S: Lookup<Key, How, Source, Route>>(_: S) -> ByName<S, Key, Route> {
    ByName(S::get, PhantomData)
}

impl<Key, Route, Arg, S, Who, Phase> Pick<Arg, (), Along<(), Route>, S, Who, Phase> for ByName<S, Key, Route>
where
    Self: Picked<Who, Key, Arg>,
{
    #[inline(always)]
    fn supply(self, table: S, (): ()) -> Arg {
        Self::fit((self.0)(table))
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Who}` needs `{Arg}`, but the binding that is named for it is injected as `{Key}`",
    label = "needs `{Arg}`",
    note = "name another binding, or change one of the two types"
)]
pub trait Picked<Who, Key, Arg> {
    fn fit(key: Key) -> Arg;
}

#[diagnostic::do_not_recommend]
impl<Pick, Who, Key, Arg> Picked<Who, Key, Arg> for Pick
where
    (): Same<Key, Arg>,
{
    #[inline(always)]
    fn fit(key: Key) -> Arg {
        <()>::same(key)
    }
}

/// The name of an `arc` or `rc` binding, which gives whichever of its keys the parameter takes.
pub struct Either<Owned, Borrowed>(Owned, Borrowed);

#[inline(always)]
pub fn by_either_key<Owned, Borrowed, How, Route, S>(table: S) -> Either<ByName<S, Owned, Route>, ByName<S, Borrowed, Route>>
where
    S: Lookup<Owned, How, Bound<Counted>, Route> + Lookup<Borrowed, How, Plain, Route>,
{
    Either(by_name::<_, How, Bound<Counted>, _, _>(table), by_name::<_, How, Plain, _, _>(table))
}

impl<Owned, Borrowed, Arg, Choice, Route, S, Who, Phase> Pick<Arg, (), Along<Choice, Route>, S, Who, Phase>
    for Either<ByName<S, Owned, Route>, ByName<S, Borrowed, Route>>
where
    Who: PickedEither<Owned, Borrowed, Arg, Choice>,
{
    #[inline(always)]
    fn supply(self, table: S, (): ()) -> Arg {
        Who::pick(table, self.0.0, self.1.0)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` needs `{Arg}`, but the binding that is named for it is injected as `{Owned}` or `{Borrowed}`",
    label = "needs `{Arg}`",
    note = "name another binding, or change one of the types"
)]
pub trait PickedEither<Owned, Borrowed, Arg, Choice> {
    fn pick<S>(table: S, owned: fn(S) -> Owned, borrowed: fn(S) -> Borrowed) -> Arg;
}

#[diagnostic::do_not_recommend]
impl<Who, Owned, Borrowed> PickedEither<Owned, Borrowed, Owned, Counted> for Who {
    #[inline(always)]
    fn pick<S>(table: S, owned: fn(S) -> Owned, _: fn(S) -> Borrowed) -> Owned {
        owned(table)
    }
}

#[diagnostic::do_not_recommend]
impl<Who, Owned, Borrowed> PickedEither<Owned, Borrowed, Borrowed, Plain> for Who {
    #[inline(always)]
    fn pick<S>(table: S, _: fn(S) -> Owned, borrowed: fn(S) -> Borrowed) -> Borrowed {
        borrowed(table)
    }
}

/// `mut name: Type`. An array also serves as a slice.
pub struct ByStorage<Name>(pub Name);

impl<Key, Arg, Choice, Route, S, Who, Phase> Pick<Arg, (), Along<Choice, Route>, S, Who, Phase>
    for ByStorage<ByName<S, Key, Route>>
where
    (): PickedStorage<Who, Key, Arg, Choice>,
{
    #[inline(always)]
    fn supply(self, table: S, (): ()) -> Arg {
        <()>::lend((self.0.0)(table))
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Who}` needs `{Arg}`, but the storage that `with` declares for it is lent as `{Key}`",
    label = "needs `{Arg}`",
    note = "`mut name: T` serves a parameter `&mut T` and, if `T` is an array, a `&mut` slice"
)]
pub trait PickedStorage<Who, Key, Arg, Choice> {
    fn lend(key: Key) -> Arg;
}

#[diagnostic::do_not_recommend]
impl<Who, Key> PickedStorage<Who, Key, Key, ()> for () {
    #[inline(always)]
    fn lend(key: Key) -> Key {
        key
    }
}

#[diagnostic::do_not_recommend]
impl<'a, Who, T, const N: usize> PickedStorage<Who, &'a mut [T; N], &'a mut [T], [(); N]> for () {
    #[inline(always)]
    fn lend(array: &'a mut [T; N]) -> &'a mut [T] {
        array
    }
}

/// An expression, which is no edge.
pub struct ByValue;

impl<Arg, S, Who, Phase> Pick<Arg, Arg, Along<(), Nowhere>, S, Who, Phase> for ByValue {
    #[inline(always)]
    fn supply(self, _: S, value: Arg) -> Arg {
        value
    }
}

/// A name that has been reported as unknown.
pub struct Unknown;

impl<Arg, S, Who, Phase> Pick<Arg, (), Along<(), Nowhere>, S, Who, Phase> for Unknown {
    fn supply(self, _: S, (): ()) -> Arg {
        ruled_out()
    }
}

macro_rules! picks {
    ($count:tt $([$A:ident $K:ident $E:ident $V:ident $a:ident $v:ident])*) => {
        #[allow(unused_variables, clippy::unused_unit, reason = "with no parameters")]
        impl<F, S: Copy, Who, Phase, $($A, $K: Pick<$A, $V, $E, S, Who, Phase>, $V, $E),*>
            Injected<($($A,)*), ($($K,)*), ($($V,)*), ($($E,)*), S, Who, Phase> for F
        {
            #[inline(always)]
            fn arguments(table: S, ($($a,)*): ($($K,)*), ($($v,)*): ($($V,)*)) -> ($($A,)*) {
                ($($a.supply(table, $v),)*)
            }
        }
    };
}

for_each_arity!(picks);
