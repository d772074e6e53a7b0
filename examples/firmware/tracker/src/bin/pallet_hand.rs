//! The tracker for pallets, wired by hand.
#![no_std]
#![no_main]

use bme280::i2c::BME280;
use mpu6050_dmp::{address::Address, sensor::Mpu6050};
use tracker::qemu::{BATTERY_MV, PALLET, halt, run};
use tracker::sim::{Bench, Bus};
use tracker::{Board, Settings, Tracker};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bench: Bench = Bench::default();
    let Board { climate_bus, motion_bus, mut delay, battery_mv } = bench.bring_up(BATTERY_MV);

    let mut climate: BME280<Bus<'_>> = BME280::new_primary(climate_bus);
    if let Err(error) = climate.init(&mut delay) {
        halt("climate_init", error.into());
    }

    let mut motion: Mpu6050<Bus<'_>> = match Mpu6050::new(motion_bus, Address::default()) {
        Ok(motion) => motion,
        Err(error) => halt("motion", error.into()),
    };
    if let Err(error) = motion.initialize_dmp(&mut delay) {
        halt("motion_init", error.into());
    }

    let mut settings: Settings = Settings::default();
    settings.save_power(battery_mv);

    run(Tracker::new(climate, motion, settings, delay), &bench, PALLET)
}
