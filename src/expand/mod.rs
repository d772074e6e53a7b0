//! The macros, which only move tokens. Each module below calls only those after it, and a folder in `emit` may call
//! `emit` itself. `tests/layers.rs` holds them to that.
//!
//! # Idioms
//!
//! No step recurses over the bindings: each matches the whole list with one repetition. What must be taken
//! one at a time costs one level of rustc's recursion limit for each step, or less.
//!
//! To make a repetition remember that it saw a word, patterns put an optional fragment that never
//! matches after it: `$(named $($named:lifetime)?)?`. In the output, `$(NAMED $($named)?)?` then
//! appears once for each time that the word did. A default follows the value that would replace it,
//! as in `[$($key)? $ty]`, and the reader takes the first. Where a lifetime could follow, the fragment
//! comes after a `@`.
//!
//! rustc copies all that it has matched so far when an optional part is present and a later one in
//! the same brackets has a fragment, or when a repetition begins with another. So the most common
//! alternative comes last, and repetitions over the bindings begin with a fixed token.
//!
//! rust-analyzer does not keep a matched type in one piece, so types travel in parentheses. It also
//! sees only the last macro of a name, so a macro that we write is either called in the expansion
//! that defines it, or defined in a block of its own.
//!
//! Every name that an expansion binds begins with `__`: a user's constant would make it a pattern.

mod entry;

mod parse;

mod recover;

mod choose;

mod emit;

mod feature;

mod kind;

mod call;

mod resolve;

mod error;

mod callback;

mod tokens;
