//! Two set-ups for tests, each with one deep service replaced, in both wirings.

pub mod by_hand;
pub mod container;
