//! The little that runs in a user's program: cells, moves, rooms, start and shutdown.

pub mod borrowed;
pub mod cell;
#[cfg(feature = "alloc")]
pub mod counted;
pub mod debug;
pub mod dropped;
pub mod fate;
pub mod form;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub mod handle;
pub mod hook;
pub mod host;
pub mod kept;
pub mod link;
pub mod list;
pub mod loan;
#[cfg(any(feature = "std", feature = "critical-section"))]
mod locks;
pub mod mask;
pub mod moved;
pub mod needs;
pub mod parts;
#[cfg(feature = "alloc")]
pub mod replace;
#[cfg(feature = "alloc")]
pub mod replaced;
pub mod room;
#[cfg(feature = "alloc")]
pub mod spare;
pub mod start;
pub mod steps;
pub mod whole;
pub mod yielded;
