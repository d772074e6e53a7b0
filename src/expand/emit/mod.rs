//! From records to items: first what all declarations have, then what only a container or a partial has.
//!
//! Everything but the declared struct or module goes into one anonymous constant, which has these
//! names, so that no emitter has to be told them:
//!
//! | Name | Is |
//! |---|---|
//! | `__ww` | `__private` |
//! | `__NAME`, `__COUNT` | The declaration's name, and the number of its records |
//! | `__DECLS`, `__RECORDS` | The constant tables: what the tokens say and, in a container, that with the edges |
//! | `__WALK` | In a container, the edges as its checks and plans go over them |
//! | `__Checks` | The type whose constants need the declaration's types, and no host |
//! | `__SOUND` | 0, or an error if the first checks fail. rustc keeps quiet about a type that mentions it |
//! | `__Table` | The type through which constructors get their arguments |
//! | `__Scope` | A table with `__SOUND` and a job, whose functions hold the user's code |
//! | `__Section` | A table as the host of one of its partials |
//! | `__Cells`, `__Rooms` | Its storage, with a field for each partial and each record that it has itself |
//! | `__Form`, `__Mask` | In a container, its form and its partials' masks. In a partial's storage, parameters |
//!
//! `block.rs` adds three macros that know the generics and the lists. *Generics* are
//! `{ [parameters,] [arguments,] [where] }`. Those of a partial's table end with `__Host`, for whatever extends it.

mod block;

mod decls;

mod tables;

mod rivals;

mod scope;

mod lookups;

mod hosting;

mod forwards;

mod needs;

mod fields;

mod rooms;

mod steps;

mod stub;

mod container;

mod partial;
