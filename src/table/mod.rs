//! The constant tables that an expansion writes, with one entry for each record, and what
//! `const fn`s work out from them.
//!
//! Every function here is generic or `#[inline]`, so that rustc generates no code for it unless a
//! program calls it. None recurses, because the evaluator allows only a few frames.

pub mod decl;
pub mod edges;
pub mod gather;
pub mod kind;
pub mod list;
pub mod offers;
pub mod order;
pub mod parts;
pub mod repeats;
pub mod text;
pub mod uses;
pub mod walk;
