//! From the user's tokens to numbered records, in the order of the steps.
//!
//! Most steps take `head carried` and then the bindings. The *head* is the header so far:
//!
//! ```text
//! { { container|partial Name [visibility] [visibility inside a module] [#[macro_export]] }
//!   lifetimes: [..], types: [..], params: [..], args: [..], attrs: {..}, fresh: [..], sync: [..], .. }
//! ```
//!
//! Each step of the header adds to its end. `context.rs` opens it, and packs what the emitters need under
//! `emit:`. What is *carried* is the list of the partials' records. A record has the form that `record.rs` shows.

mod attributes;

mod header;

mod extends;

mod context;

mod bindings;

mod unfold;

mod storage;

mod patterns;

mod numbers;

mod table;

mod words;

mod grammar;

mod record;
