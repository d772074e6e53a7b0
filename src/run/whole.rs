//! Values that the optimiser can follow through an `Option` or a `Result`.
//!
//! An enum keeps its tag in spare bits of its contents if it can. The optimiser then cannot tell that a
//! constructor's result is `Some`, and it copies the value in odd pieces around those bits.

use core::cell::Cell;

/// A value without spare bits.
pub type Whole<T> = Cell<T>;
