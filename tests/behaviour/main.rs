//! What containers do at run time, a module for each part of the language.

mod children;
mod deferred;
#[path = "../support/executor.rs"]
mod executor;
mod headers;
mod kinds;
mod lists;
mod moves;
mod partials;
mod shutdown;
mod start;
mod support;
