//! The functions that hold the user's constructors, with what `with` and `then` add to them.

mod constructor;

mod with;

mod entry;

mod shape;

mod named;

mod nested;

mod split;
