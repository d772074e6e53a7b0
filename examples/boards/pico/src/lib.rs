//! The services of the three programs for the RP2040. The wiring is in `bin/`.
#![no_std]
#![forbid(unsafe_code)]

use {defmt_rtt as _, panic_halt as _};

pub mod cabinet;
pub mod echo;
pub mod ethernet;
pub mod wifi;
