//! Every word, clause and header, in a `no_std` crate that knows wirewrap only as `di`.
#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

#[cfg(test)]
mod checks;
#[cfg(feature = "alloc")]
pub mod modules;
pub mod services;
#[cfg(feature = "sync")]
pub mod threads;
/// The declarations.
pub mod wiring;
