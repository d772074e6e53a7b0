//! What containers do at run time, a module for each part of the language. `reuse.rs` and `modules.rs` have the rest, so that
//! several cores can compile them.
#![deny(future_incompatible)]

mod arguments;
mod attributes;
mod builders;
mod cancelled;
mod closures;
mod defaults;
mod drops;
mod eager;
mod entries;
#[allow(dead_code, reason = "each part uses some of it")]
#[path = "../support/executor.rs"]
mod executor;
mod failures;
mod headers;
mod kinds;
mod lending;
mod loans;
mod moves;
mod nested;
mod order;
mod parts;
mod pitfalls;
mod sent;
mod shutdown;
mod start;
mod storage;
#[allow(dead_code, unused_imports, reason = "each part uses some of it")]
mod support;
mod syntax;
mod teardown;
mod tuples;
mod words;
