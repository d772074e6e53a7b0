//! Values that the container keeps and lends out: singletons and inputs.
//!
//! These types only name a form `W`, a fate `F` and a value's type. rustc could not infer those from a
//! partial's cell. The functions take a binding's function, since a closure would be one more body to check.
//! `.ci/counts` guards the cost.

use core::marker::PhantomData;

use super::cell::started;
use super::fate::Fate;
use super::form::{InputCell, Keeps, KeptCell};
use crate::check::inject::{Built, build};
use crate::check::lookup::Reached;

pub struct Kept<W, F, T>(PhantomData<(W, F, T)>);

impl<'f, 'c, 's, W: Keeps<'f, 'c, 's>, F: Fate, T: 'c + 's> Kept<W, F, T> {
    #[inline(always)]
    pub fn built(cell: &'f KeptCell<'c, W, F, T>) -> Option<&'s T> {
        W::get::<F, T>(cell)
    }

    /// The value of a binding that `start` has built.
    #[inline(always)]
    pub fn get(cell: &'f KeptCell<'c, W, F, T>) -> &'s T {
        started(W::get::<F, T>(cell))
    }

    #[inline(always)]
    pub fn get_or_init(cell: &'f KeptCell<'c, W, F, T>, build: impl FnOnce() -> T) -> &'s T {
        W::get_or_init::<F, T>(cell, build)
    }

    /// The value of a binding that is not marked.
    #[inline(always)]
    pub fn lazy<Root, Scope: Reached<Root>, E>(
        cell: &'f KeptCell<'c, W, F, T>,
        root: Root,
        function: impl FnOnce(Scope) -> Built<T, E>,
    ) -> &'s T {
        if W::IS_EAGER { Self::get(cell) } else { W::get_or_init::<F, T>(cell, builder(root, function)) }
    }

    /// Its step.
    #[inline(always)]
    pub fn prepare<Root, Scope: Reached<Root>, E>(
        cell: &'f KeptCell<'c, W, F, T>,
        root: Root,
        function: impl FnOnce(Scope) -> Built<T, E>,
    ) {
        W::step::<F, T>(cell, builder(root, function));
    }

    #[inline(always)]
    pub fn input(cell: &'f InputCell<'c, W, F, T>) -> &'s T {
        W::input::<F, T>(cell)
    }
}

/// One closure for a binding's accessor and its step, which then share the code that fills its cell.
#[inline(always)]
pub(super) fn builder<Root, Scope: Reached<Root>, T, E>(
    root: Root,
    function: impl FnOnce(Scope) -> Built<T, E>,
) -> impl FnOnce() -> T {
    move || build(root, function)
}
