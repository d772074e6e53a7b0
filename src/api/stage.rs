//! The two stages of a container that has to be started.

/// The stage of a container whose `start` has succeeded, as in `App<'a, Started>`.
///
/// A container with `eager`, `try`, `async`, `run` or `mut` bindings has its accessors in this stage only.
#[derive(Debug)]
pub enum Started {}

/// The stage in which `new` returns a container that has to be started. It is the default, so
/// `App<'a>` means `App<'a, Unstarted>`.
#[derive(Debug)]
pub enum Unstarted {}
