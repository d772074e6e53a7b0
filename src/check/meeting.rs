//! Meeting a need by its name. The binding must have the need's key, which is not coerced.

use core::marker::PhantomData;

use super::fit::Same;
use super::inject::Built;
use super::lookup::ruled_out;
use super::number::{Along, Nowhere};
use super::pick::{ByName, Either, PickedEither, Unknown};

type Met<Key, Route> = Built<Key, (Along<(), Route>,)>;

impl<S, Has, Route> ByName<S, Has, Route> {
    #[inline(always)]
    #[rustfmt::skip]
    pub fn meet<Who, Key>(self, table: S) -> Met<Key, Route> where Self: Picked<Who, Has, Key> {
        Built(Self::fit((self.0)(table)), PhantomData)
    }
}

impl<S, Owned, Borrowed, Route> Either<S, Owned, Borrowed, Route> {
    #[inline(always)]
    pub fn meet<Who, Key: PickedEither<Who, Owned, Borrowed, Key>>(self, table: S) -> Met<Key, Route> {
        Built(Key::pick(self.0, self.1)(table), PhantomData)
    }
}

impl Unknown {
    pub fn meet<Who, Key>(self, _: impl Sized) -> Met<Key, Nowhere> {
        ruled_out()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Who}` needs `{Key}`, but the binding that is named for it is injected as `{Has}`",
    label = "needs `{Key}`",
    note = "name another binding, or change one of the two types"
)]
pub trait Picked<Who, Has, Key> {
    fn fit(key: Has) -> Key;
}

#[diagnostic::do_not_recommend]
impl<Pick, Who, Has, Key> Picked<Who, Has, Key> for Pick
where
    (): Same<Has, Key>,
{
    #[inline(always)]
    fn fit(key: Has) -> Key {
        <()>::same(key)
    }
}
