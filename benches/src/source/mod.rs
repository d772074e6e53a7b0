//! The source text of each way to wire a graph: a module `services`, and a module `wiring` whose
//! `run` makes the container, hands it to the harness's `observe` and returns the root's value.

mod hand;
mod mixed;
mod peers;
mod services;
mod text;
mod variant;
mod wirewrap;

pub use services::edited;
pub use text::{Source, each};
pub use variant::{Library, NJECT, Variant};
