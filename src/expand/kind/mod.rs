//! What each kind of binding means, for containers and partials alike. A kind only answers: it emits no impl.
//!
//! A kind is a macro that answers these questions. One that differs little from another ends with an
//! arm that passes the rest on to that.
//!
//! | Question | Answer |
//! |---|---|
//! | `injected Kind 's Type [as]` | The type in which a value of `Type` is handed out, unless that is `T` or `&T` |
//! | `decl { name [constructor] [visibility] in mode when [fresh] } (decl)` | The `Decl`, with any detail or mistake |
//! | `argument Type Value` | For an input, the type of its parameter |
//! | `edges number (row)` | The `Row`, given that of its constructor |
//! | `maker mode { recipe }` | The item in the scope that holds the user's expression |
//! | `check family scope { binding }` | Statements that check in a partial what only a container does |
//! | `item, value: (..), kept: (..)` | What a list of references gets of it |
//!
//! These are about its storage, and have `[start words] { binding } in (Form, Fate, when)` after them:
//!
//! | Question | Answer |
//! |---|---|
//! | `cell()`, `empty(module [drop\|cell] input)` | Its cell's type, and the cell in `new`, made by a module of `run/cell.rs` |
//! | `room()`, `stored()` | The type of its room, and that of what it keeps or moves |
//! | `lend(room, cell)` | Gives the cell its room |
//!
//! These are expressions, and after that have `at (cell) by (table, root, function, home)`:
//!
//! | Question | Answer |
//! |---|---|
//! | `get()` | What the accessor returns |
//! | `kept()` | A reference to what it keeps, built if need be. Only a kind whose `item` uses it must answer |
//! | `built()` | A reference for its hook, if it has been built |
//! | `step()`, `fill(value)` | Builds it, or stores a value that has been built |
//! | `back(value)` | For what is moved: takes back what `get` has given |
//!
//! A `binding` is `{ name number Type Value 's }`. In a partial, `Form` and `Fate` are not known, and `when` is `any`.
//! The *home* is the scope of the declaration that has the cell, with the number of its first record.

mod ask;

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
