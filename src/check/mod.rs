//! What runs, or is solved, while a user's crate is checked: the traits that find each argument and
//! word the errors, and the `const fn`s that examine the tables.
//!
//! The few functions here that reach a binary only pass their arguments on, and are always inlined.

pub mod array;
pub mod asks;
pub mod call;
pub mod child;
pub mod decls;
pub mod fit;
pub mod flag;
pub mod graph;
pub mod inject;
mod key;
mod loans;
pub mod lookup;
pub mod meeting;
pub mod message;
pub mod mistake;
pub mod near;
pub mod nested;
pub mod number;
pub mod parent;
pub mod partial;
pub mod pick;
pub mod pointers;
pub mod probe;
pub mod repeats;
pub mod resolve;
pub mod rivals;
pub mod unmet;
pub mod with;
