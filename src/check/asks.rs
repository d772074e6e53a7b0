//! The error of a `try` binding whose entries may have a `?`.

use core::marker::PhantomData;

use super::fit::{Carries, OwnCause, Tried};

/// Whether they have one. It converts into the binding's error, which must then be the header's.
pub struct Asks<const ASKS: bool>;

impl Asks<false> {
    #[inline(always)]
    pub fn tried<T, Cause, E>(result: Result<T, Cause>, header: PhantomData<fn(E)>) -> Tried<T, Cause, E> {
        Tried(result, header)
    }
}

impl Asks<true> {
    #[inline(always)]
    pub fn tried<T, Cause, E>(result: Result<T, Cause>, header: PhantomData<fn(E)>) -> Widened<T, Cause, E> {
        Widened(result, header)
    }
}

/// A [`Tried`] whose cause is converted at once.
pub struct Widened<T, Cause, E>(Result<T, Cause>, PhantomData<fn(E)>);

impl<T, E> Widened<T, E, E> {
    #[inline(always)]
    pub fn or_the_headers(self) -> Self {
        self
    }
}

impl<T, Cause, E> OwnCause for Widened<T, Cause, E> {}

impl<T, Cause, E> Widened<T, Cause, E> {
    #[inline(always)]
    pub fn carried<Who: Carries<Cause, E>>(self) -> Result<T, E> {
        self.0.map_err(Who::carry)
    }
}
