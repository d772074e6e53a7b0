//! Dependency injection that is resolved and checked at compile time: `macro_rules!` alone,
//! `no_std`, with no allocator and no `unsafe`.
//!
//! ```
//! struct Config { baud: u32 }
//! struct Uart<'a>(&'a Config);
//!
//! wirewrap::container! {
//!     struct App<'a> {
//!         input config: Config;
//!         uart: Uart<'a> = Uart;
//!     }
//! }
//!
//! let app = App::new(Config { baud: 9600 });
//! assert_eq!(app.uart().0.baud, 9600);
//! ```
//!
//! [`container!`] lists the bindings, and [`partial!`] shares them between containers. The rest is
//! in the [`manual`].
//!
//! Either of the features `std` and `critical-section` lets a container be `Sync`.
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
mod resolve;

pub use deferred::Deferred;
pub use graph::{Binding, Graph};
pub use lifecycle::{StartError, Started, Unstarted};
pub use parent::Provides;

/// What the expansions refer to. Not public API: any of it may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::future::Future;
    pub use core::marker::{Copy, PhantomData};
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
    pub use crate::resolve::*;

    /// The mistakes that a macro can find on its own.
    pub mod mistake {
        pub use crate::mistake::*;
    }
}
