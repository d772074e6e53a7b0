//! The fridge on mock hardware, wired by hand.

mod mock;

use std::cell::RefCell;

use eeprom24x::{Eeprom24x, SlaveAddr};
use embedded_hal_bus::i2c::RefCellDevice;
use fridge::*;
use lm75::Lm75;
use mock::Bench;

#[test]
fn the_fridge_gets_through_a_day() {
    let bench = Bench::new();
    let board = bench.board();
    let bus = RefCell::new(board.i2c);
    let device = || RefCellDevice::new(&bus);
    let eeprom = || Eeprom24x::new_24x32(device(), SlaveAddr::Default);
    let settings = Settings::load(eeprom()).unwrap();
    let journal = Journal::open(eeprom(), &bench).unwrap();
    let door = Door::new(board.switch, board.lamp, &bench);
    let cooling = Cooling::new(Lm75::new(device(), CABINET), board.compressor, &bench, &settings);
    let defrost = Defrost::new(Lm75::new(device(), COIL), board.heater, &bench, &settings);
    let alarm = Alarm::new(board.buzzer, &settings);
    bench.check(Fridge::new(door, cooling, defrost, alarm, journal));
}
