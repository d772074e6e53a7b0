//! Programs as the manual recommends them: modules of ten bindings, one host for the program and some for its tests.
//! A module `wiring` has `HOSTS`, with a function for each that starts it and returns the root's value.

mod lets;
mod model;
mod nject;
mod partials;
mod program;
mod services;

pub use model::{Model, Shape};
pub use program::{Program, Wiring};
