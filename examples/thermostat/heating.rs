//! Underfloor heating: an air sensor and a floor sensor on one I2C bus, a controller and a relay.
//!
//! This module needs neither `std` nor an allocator: `examples/firmware` compiles it for three
//! microcontrollers. Only the partial knows of wirewrap, and the drivers are as published.

use core::cell::RefCell;

use critical_section::Mutex;
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_bus::i2c::CriticalSectionDevice as Device;
use lm75::{Address, Lm75};
use shtcx::{PowerMode, ShtC3};

wirewrap::partial! {
    /// The wiring, for any board. A host names its bus and pin types, and provides the `needs`.
    pub struct Heating<'a, Bus: I2c, Relay: OutputPin> {
        needs bus: &'a SharedBus<Bus>;
        named needs relay: Relay;

        // A transient is made anew for each consumer, so each driver gets its own handle on the bus.
        transient device: Device<'a, Bus>;
        move air: AirSensor<'a, Bus> = shtcx::shtc3;
        move floor: FloorSensor<'a, Bus>, with(_, Address::default());

        const limits: Limits = Limits { air_low: 20.5, air_high: 21.5, floor_max: 29.0 };
        controller: Hysteresis as dyn Controller = Hysteresis;

        pub move thermostat: Thermostat<'a, Bus, Relay>, with(_, _, _, relay);
    }
}

pub type SharedBus<Bus> = Mutex<RefCell<Bus>>;
pub type AirSensor<'a, Bus> = ShtC3<Device<'a, Bus>>;
pub type FloorSensor<'a, Bus> = Lm75<Device<'a, Bus>, lm75::ic::Lm75>;

/// Temperatures in °C.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    pub air: f32,
    pub floor: f32,
}

/// Decides whether to heat.
pub trait Controller: Sync {
    fn heat(&self, reading: Reading, heating: bool) -> bool;
}

/// Temperatures in °C.
pub struct Limits {
    pub air_low: f32,
    pub air_high: f32,
    pub floor_max: f32,
}

/// Heats from the low limit up to the high one, unless the floor is too hot.
pub struct Hysteresis(Limits);

impl Controller for Hysteresis {
    fn heat(&self, reading: Reading, heating: bool) -> bool {
        let Self(limits) = self;
        reading.floor < limits.floor_max && reading.air < if heating { limits.air_high } else { limits.air_low }
    }
}

/// The part that did not answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    AirSensor,
    FloorSensor,
    Relay,
}

pub struct Thermostat<'a, Bus, Relay> {
    air: AirSensor<'a, Bus>,
    floor: FloorSensor<'a, Bus>,
    controller: &'a dyn Controller,
    relay: Relay,
    heating: bool,
}

impl<'a, Bus: I2c, Relay: OutputPin> Thermostat<'a, Bus, Relay> {
    pub fn new(air: AirSensor<'a, Bus>, floor: FloorSensor<'a, Bus>, controller: &'a dyn Controller, relay: Relay) -> Self {
        Self { air, floor, controller, relay, heating: false }
    }

    /// Measures and sets the relay. Without a reading, the heating goes off.
    pub fn step(&mut self, delay: &mut impl DelayNs) -> Result<Reading, Fault> {
        let reading: Result<Reading, Fault> = self.measure(delay);
        self.heating = reading.is_ok_and(|reading| self.controller.heat(reading, self.heating));
        self.relay.set_state(self.heating.into()).map_err(|_| Fault::Relay)?;
        reading
    }

    fn measure(&mut self, delay: &mut impl DelayNs) -> Result<Reading, Fault> {
        Ok(Reading {
            air: self.air.measure_temperature(PowerMode::NormalMode, delay).map_err(|_| Fault::AirSensor)?.as_degrees_celsius(),
            floor: self.floor.read_temperature().map_err(|_| Fault::FloorSensor)?,
        })
    }
}
