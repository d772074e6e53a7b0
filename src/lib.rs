//! Compile-time dependency injection.
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "std")]
extern crate std;

mod cell;
mod deferred;
mod fit;
mod graph;
mod inject;
mod lifecycle;
mod lookup;
mod macros;
#[cfg(any(doc, doctest))]
pub mod manual;
mod mistake;
mod moved;
mod parent;
mod partial;
mod probe;

pub use deferred::Deferred;
pub use graph::{Binding, Graph};
pub use lifecycle::{StartError, Started, Unstarted};
pub use parent::Provides;

/// What the expansions refer to. Not public API: any of it may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::future::Future;
    pub use core::marker::{Copy, PhantomData, Sized, Sync};
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, usize};
    pub use core::result::Result::{self, Err, Ok};
    pub use core::{clone::Clone, convert::Infallible, fmt, iter::zip, mem::size_of, ops::Deref};
    pub use core::{compile_error, concat, panic, stringify};

    pub use crate::cell::*;
    pub use crate::deferred::Link;
    pub use crate::fit::*;
    pub use crate::graph::{check::*, list::*, order::*, table::*};
    pub use crate::inject::*;
    pub use crate::lifecycle::internal::*;
    pub use crate::lookup::*;
    pub use crate::moved::*;
    pub use crate::parent::internal::*;
    pub use crate::partial::*;
    pub use crate::probe::*;

    /// The mistakes that a macro can find on its own.
    pub mod mistake {
        pub use crate::mistake::*;
    }
}
