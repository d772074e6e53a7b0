//! A fridge controller. Two thermometers, a calendar clock and an EEPROM share one I2C bus.
#![no_std]
#![forbid(unsafe_code)]

mod clock;
mod control;
mod hardware;
mod storage;
mod wiring;

pub use clock::{Calendar, Clock};
pub use control::{Alarm, Cooling, Defrost, Door, Fridge, Status};
pub use hardware::{Board, CABINET, COIL, Eeprom, Fault, Probe};
pub use storage::{Journal, Settings};
pub use wiring::Wiring;
