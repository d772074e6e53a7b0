//! A shipment tracker. A BME280 and an MPU-6050 each borrow the board's one delay to start, and the
//! tracker owns it afterwards.
//!
//! There are two boards. The one for pallets loads the MPU-6050's motion processor, and the one for
//! parcels does without it.
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "qemu")]
pub mod qemu;
pub mod sim;
mod tracker;
mod wiring;

pub use tracker::{Board, Fault, Sample, Settings, Tracker};
pub use wiring::Wiring;
