//! The macros, which only move tokens. A declaration goes through `parse` and then `emit`.
//!
//! No step recurses over the bindings: each matches the whole list with one repetition. The few
//! things that must be taken one at a time each burn some *fuel*, a list of numbers, so that a
//! declaration ends in our message instead of rustc's recursion limit.
//!
//! To make a repetition remember that it saw a word, patterns put an optional fragment that never
//! matches after it: `$(named $($named:lifetime)?)?`. In the output, `$(NAMED $($named)?)?` then
//! appears once for each time that the word did.
//!
//! A repetition that begins with another makes rustc copy all that it has matched so far, each time
//! round. So those that run over the bindings begin with a fixed token.
//!
//! rust-analyzer does not keep a matched type in one piece, so types travel in parentheses. It also
//! sees only the last macro of a name, so a macro that we write is either called in the expansion
//! that defines it, or defined in a block of its own.
//!
//! # The head
//!
//! ```text
//! { item [lifetimes] [type parameters] [parameters,] [arguments,] 's [fresh] family last [Error] [where] }
//!
//! item    { mode Name [attributes] [visibility] [visibility inside a module] [#[macro_export]] }
//! mode    container | partial
//! 's      the lifetime of `&self`: the first one, 'static, or a fresh one, which is then in [fresh] too
//! family  local | sync: which cells to use
//! last    the id of the last partial that it extends, or 0
//! ```
//!
//! # A record
//!
//! Each binding becomes a record, and so does each partial, as a section that its records follow.
//!
//! ```text
//! { number name role from kind types how face recipe }
//!
//! role    [binds] | [binds override] | [needs] | [section]
//! from    [] if it is the declaration's own, or else
//!         [[id previous-id Partial [path] [marker]] number-in-Partial [ids down to its origin] [number there ..]]
//! kind    [Kind store give maker [marks]], from the table in `parse/kinds.rs`
//! types   [[what is stored] [what the accessor returns] [key]]
//! how     [[NAMED] [EAGER TRY ASYNC] [as override] [lists] [dispose [first token of the hook]]]
//! face    [[attributes] [visibility]]
//! recipe  [Type [Key] [constructor] [[picks]] [thens] [hook]]: the user's tokens, which never leave
//!         their declaration. For a section, [id previous-id [path] [marker] [bare marker]].
//! ```

mod emit;
mod entry;
mod error;
mod parse;
