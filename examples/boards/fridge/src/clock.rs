//! The time of day.

use core::cell::RefCell;

use ds1307::{DateTimeAccess, Ds1307, NaiveDateTime};
use embedded_hal::i2c::I2c;

use crate::Fault;

pub trait Clock {
    /// Seconds since 1970.
    fn now(&self) -> Result<u32, Fault>;
}

/// A clock with a battery.
pub struct Calendar<Device>(RefCell<Ds1307<Device>>);

impl<Device: I2c> Calendar<Device> {
    /// Starts the oscillator, which is halted in a new chip.
    pub fn start(mut chip: Ds1307<Device>) -> Result<Self, Fault> {
        chip.set_running().map_err(|_| Fault::NoAnswer)?;
        Ok(Self(RefCell::new(chip)))
    }
}

impl<Device: I2c> Clock for Calendar<Device> {
    fn now(&self) -> Result<u32, Fault> {
        let time: NaiveDateTime = self.0.borrow_mut().datetime().map_err(|_| Fault::NoAnswer)?;
        // The chip's years are 2000 to 2099, so this fits.
        Ok(time.and_utc().timestamp() as u32)
    }
}
