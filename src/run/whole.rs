//! Values that the optimiser can follow through an `Option` or a `Result`.
//!
//! An enum keeps its tag in spare bits of its contents if it can. The optimiser then cannot tell that a
//! constructor's result is `Some`, and it copies the value in odd pieces around those bits.

use core::cell::Cell;

/// A value without spare bits.
pub struct Whole<T>(Cell<T>);

impl<T> Whole<T> {
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(Cell::new(value))
    }

    #[inline(always)]
    pub fn into_inner(self) -> T {
        self.0.into_inner()
    }
}
