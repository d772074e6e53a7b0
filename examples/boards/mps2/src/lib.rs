//! The fridge's hardware on an MPS2: chips on a shield's I2C bus, a button, and LEDs as relays.
#![no_std]
#![deny(unsafe_code)]

mod i2c;
mod pins;
mod register;

use embedded_hal_bus::i2c::RefCellDevice;
use fridge::{Board, Fault, Fridge};
pub use i2c::Bus;
pub use pins::{Relay, Switch};
use semihosting::process::exit;
use {cortex_m as _, defmt_semihosting as _, panic_halt as _};

pub fn bring_up() -> Board<Bus, Switch, Relay> {
    let [lamp, compressor, heater, buzzer]: [Relay; 4] = [0, 1, 2, 3].map(Relay);
    Board { i2c: Bus::idle(), switch: Switch, lamp, compressor, heater, buzzer }
}

/// Logs two steps, and ends the emulation.
pub fn run(mut fridge: Fridge<'_, RefCellDevice<'_, Bus>, Switch, Relay>) -> ! {
    for _ in 0..2 {
        defmt::info!("{}, LEDs {=u32:04b}", fridge.step(), register::LEDS.read());
    }
    exit(0)
}

pub fn halt(part: &str, cause: Fault) -> ! {
    defmt::error!("{=str} failed to start: {}", part, cause);
    exit(1)
}
