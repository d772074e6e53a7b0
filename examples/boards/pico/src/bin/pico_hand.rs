//! The fridge on a Pico, wired by hand.
#![no_std]
#![no_main]

use core::cell::RefCell;

use ds1307::Ds1307;
use eeprom24x::{Eeprom24x, SlaveAddr};
use embedded_hal_bus::i2c::RefCellDevice;
use fridge::*;
use lm75::Lm75;
use pico::cabinet::{bring_up, halt, run};

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = bring_up();
    let bus = RefCell::new(board.i2c);
    let device = || RefCellDevice::new(&bus);
    let eeprom = || Eeprom24x::new_24x32(device(), SlaveAddr::Default);
    let clock = Calendar::start(Ds1307::new(device())).unwrap_or_else(|e| halt("clock", e));
    let settings = Settings::load(eeprom()).unwrap_or_else(|e| halt("settings", e));
    let journal = Journal::open(eeprom(), &clock).unwrap_or_else(|e| halt("journal", e));
    let door = Door::new(board.switch, board.lamp, &clock);
    let cooling = Cooling::new(Lm75::new(device(), CABINET), board.compressor, &clock, &settings);
    let defrost = Defrost::new(Lm75::new(device(), COIL), board.heater, &clock, &settings);
    let alarm = Alarm::new(board.buzzer, &settings);
    run(Fridge::new(door, cooling, defrost, alarm, journal))
}
