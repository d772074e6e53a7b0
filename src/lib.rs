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
//! Either of the features `std` and `critical-section` lets a container be `Sync`. The feature
//! `alloc`, which `std` implies, adds `arc` and `rc` bindings.
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each of the first four imports only from those before it. `expand` reaches them by `__private`.
mod table;

mod api;

mod check;

mod run;

mod expand;

#[cfg(any(doc, doctest))]
pub mod manual;

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use api::ProvidedBy;
pub use api::{
    Binding, Deferred, Graph, Parts, Provides, Report, ShutdownError, StartError, StartFailure, Started, Unstarted, report,
};

/// What the expansions refer to. Not public API: any of it may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::any::Any;
    pub use core::future::Future;
    pub use core::marker::{Copy, PhantomData, Send, Sized, Sync};
    pub use core::mem::{needs_drop, size_of};
    pub use core::ops::Deref;
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, usize};
    pub use core::result::Result::{self, Err, Ok};
    pub use core::{clone::Clone, convert::From, convert::Infallible, convert::Into, fmt, hint::black_box, iter::zip};
    pub use core::{compile_error, concat, panic, stringify};

    pub use crate::api::{graph::graph, parts::HandsOut};
    pub use crate::check::{
        array::*, asks::*, call::*, child::*, decls::*, fit::*, flag::*, graph::*, inject::*, lookup::*, message::*,
        near::Behind, near::Settled, nested::*, number::*, parent::*, partial::*, pick::*, pointers::*, probe::*,
        repeats::OwnsName, resolve::*, rivals::*, with::*,
    };
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    pub use crate::run::handle::*;
    pub use crate::run::{
        borrowed::*, cell::*, debug::*, dropped::*, fate::*, form::*, hook::*, host::*, kept::*, link::*, list::*, loan::*,
        mask::*, moved::*, needs::*, parts::*, room::*, start::*, steps::*, whole::*, yielded::*,
    };
    #[cfg(feature = "alloc")]
    pub use crate::run::{counted::*, replace::*, replaced::*, spare::*};
    pub use crate::table::{
        decl::*, edges::*, gather::*, kind::*, list::*, offers::*, order::*, repeats::*, text::*, uses::*, walk::Walk,
    };

    /// The mistakes that a macro can find on its own.
    pub mod mistake {
        pub use crate::check::mistake::*;
    }
}
