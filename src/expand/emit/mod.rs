//! From records to items. The modules are listed in the order in which to read them.
//!
//! Everything but the declared struct or module goes into one anonymous constant, which has these
//! names, so that no emitter has to be told them:
//!
//! | Name | Is |
//! |---|---|
//! | `__ww` | `__private` |
//! | `__NAME`, `__COUNT` | The declaration's name, and the number of its records |
//! | `__DECLS`, `__RECORDS` | The constant tables: what the tokens say and, in a container, that with the edges |
//! | `__Checks` | The type whose constants run those first checks that need the declaration's types |
//! | `__SOUND` | 0, or an error if the first checks fail. rustc keeps quiet about a type that mentions it |
//! | `__Table` | The type through which constructors get their arguments |
//! | `__Scope` | A table with `__SOUND` and a job, whose functions hold the user's code |
//! | `__cells` | A container's family of cells |
//! | `__Once`, `__Room`, `__Failure` | Its types for a singleton's cell, a `mut` binding's room and a failed step |
//!
//! *Generics* are `{ [parameters,] [arguments,] [where] }`. Those of a partial's table end with
//! `__Host`, for whatever extends it.

mod choose;

mod views;

mod block;

mod names;

mod ask;

mod decls;

mod tables;

mod rivals;

mod scope;

mod lookups;

mod hosting;

mod container;

mod host;

mod fields;

mod rooms;

mod accessors;

mod steps;

mod start;

mod eager;

mod partial;

mod checks;

mod export;

mod handle;
