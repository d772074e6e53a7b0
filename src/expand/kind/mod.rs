//! What each kind of binding means, for containers and partials alike.
//!
//! A kind is a macro that answers these questions. One that differs little from another ends with an
//! arm that passes the rest on to that.
//!
//! | Question | Answer |
//! |---|---|
//! | `injected Kind 's Type [as]` | The type in which a value of `Type` is handed out, unless that is `T` or `&T` |
//! | `decl { name [constructor] [visibility] in mode when [fresh] } (decl)` | The `Decl`, with any detail or mistake |
//! | `edges number (row)` | The `Row`, given that of its constructor |
//! | `maker mode { recipe }` | The item in the scope that holds the user's expression |
//! | `check family scope { binding }` | Statements that check it in a partial |
//! | `item, value: (..), kept: (..)` | What a list of references gets of it |
//!
//! These are about its field, and have `{ binding }, built: when [start words], form: form` after them:
//!
//! | Question | Answer |
//! |---|---|
//! | `cell([afters] Table)`, `empty()` | The type of its cell, and the cell in `new` |
//! | `room(how)` | The type of its room. `emit/rooms.rs` has the ways |
//!
//! These are expressions in a container, and have
//! `(cell), built: when [start words], by: (root, function), form: form, for: { binding }` after them:
//!
//! | Question | Answer |
//! |---|---|
//! | `get()` | What the accessor returns |
//! | `kept()` | A reference to what it keeps, built if need be. Only a kind whose `item` uses it must answer |
//! | `built()` | A reference for its hook, if it has been built |
//! | `step(..)`, `fill(value)` | Builds it, or stores a value that has been built |
//!
//! A `binding` is `{ name number Type Value 's }`. `built: lazy []` means that it is built on demand.
//! The `form` of the container is `lazy`, `dropped` or `eager`.

mod transient;

mod singleton;

mod shared;

mod counted;

mod moved;

mod mutable;

mod constant;

mod input;

mod alias;

mod list;

mod deferred;

mod parent;

mod needs;

mod run;

mod results;

mod omit;
