//! The application, which knows nothing of wirewrap.

use bme280::{Measurements, i2c::BME280};
use embedded_hal::{delay::DelayNs, i2c::I2c};
use mpu6050_dmp::error::{Error, InitError};
use mpu6050_dmp::sensor::Mpu6050;

const LOW_BATTERY_MV: u16 = 3300;

pub struct Board<Bus, Delay> {
    pub climate_bus: Bus,
    pub motion_bus: Bus,
    pub delay: Delay,
    pub battery_mv: u16,
}

pub struct Settings {
    /// The pause after each sample.
    pub pause_ms: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self { pause_ms: 1000 }
    }
}

impl Settings {
    /// Samples less often if the battery is low.
    pub fn save_power(&mut self, battery_mv: u16) {
        if battery_mv < LOW_BATTERY_MV {
            self.pause_ms *= 4;
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    pub decicelsius: i16,
    /// Along x, y and z, where 16384 is one g.
    pub acceleration: [i16; 3],
}

pub struct Tracker<Bus: I2c, Delay> {
    climate: BME280<Bus>,
    motion: Mpu6050<Bus>,
    settings: Settings,
    delay: Delay,
}

impl<Bus: I2c, Delay: DelayNs> Tracker<Bus, Delay> {
    pub fn new(
        climate: BME280<Bus>,
        motion: Mpu6050<Bus>,
        settings: Settings,
        delay: Delay,
    ) -> Self {
        Self { climate, motion, settings, delay }
    }

    /// Reads both sensors, and pauses.
    pub fn sample(&mut self) -> Result<Sample, Fault> {
        let air: Measurements<Bus::Error> = self.climate.measure(&mut self.delay)?;
        let acceleration: [i16; 3] = self.motion.accel().map(|g| [g.x(), g.y(), g.z()])?;
        self.delay.delay_ms(self.settings.pause_ms);
        Ok(Sample { decicelsius: (air.temperature * 10.0) as i16, acceleration })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    NoAnswer,
    BadAnswer,
}

impl<E> From<bme280::Error<E>> for Fault {
    fn from(error: bme280::Error<E>) -> Self {
        match error {
            bme280::Error::Bus(_) => Self::NoAnswer,
            _ => Self::BadAnswer,
        }
    }
}

impl<Bus: I2c> From<Error<Bus>> for Fault {
    fn from(error: Error<Bus>) -> Self {
        match error {
            Error::WriteError(_) | Error::WriteReadError(_) => Self::NoAnswer,
            Error::WrongDevice => Self::BadAnswer,
        }
    }
}

impl<Bus: I2c> From<InitError<Bus>> for Fault {
    fn from(failure: InitError<Bus>) -> Self {
        failure.error.into()
    }
}
