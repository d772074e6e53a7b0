//! The public items, apart from the two macros.

mod deferred;
mod error;
pub mod graph;
pub mod parts;
mod print;
mod provides;
mod report;
mod stage;

pub use deferred::Deferred;
pub use error::{ShutdownError, StartError, StartFailure};
pub use graph::{Binding, Graph};
pub use parts::Parts;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use provides::ProvidedBy;
pub use provides::Provides;
pub use report::{Report, report};
pub use stage::{Started, Unstarted};
