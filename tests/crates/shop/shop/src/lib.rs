//! An application in four crates, as docs/crates.md describes it.

#[cfg(test)]
mod hosts;
pub mod wiring;
