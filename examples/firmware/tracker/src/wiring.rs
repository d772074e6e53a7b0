//! The application's wiring, for any board.

use bme280::i2c::BME280;
use embedded_hal::{delay::DelayNs, i2c::I2c};
use mpu6050_dmp::{address::Address, sensor::Mpu6050};

use crate::{Board, Fault, Settings, Tracker};

wirewrap::partial! {
    pub struct Wiring<Bus: I2c, Delay: DelayNs> -> Fault {
        move input board: Board<Bus, Delay> {
            named climate_bus: Bus,
            named motion_bus: Bus,
            delay: Delay,
            named battery_mv: u16,
        };

        move climate: BME280<Bus> = BME280::new_primary, with(climate_bus);
        try run climate_init = BME280::init, with(&mut self.climate, &mut self.delay);

        try move motion: Mpu6050<Bus>, with(motion_bus, Address::default());
        try run motion_init = Mpu6050::initialize_dmp, with(&mut self.motion, &mut self.delay);

        move settings: Settings = Settings::default;
        run saving = Settings::save_power, with(&mut self.settings, battery_mv);

        // Takes both drivers, the settings and the delay, once every step has given them back.
        pub move tracker: Tracker<Bus, Delay>;
    }
}
