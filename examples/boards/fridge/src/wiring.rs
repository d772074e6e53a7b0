//! The application's wiring, for any board.

use core::cell::RefCell;

use ds1307::Ds1307;
use eeprom24x::SlaveAddr;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice as Device;

use crate::*;

wirewrap::partial! {
    pub struct Wiring<'a, Bus: I2c, Switch: InputPin, Relay: OutputPin> -> Fault {
        move input board: Board<Bus, Switch, Relay> {
            i2c: Bus,
            switch: Switch,
            named lamp: Relay,
            named heater: Relay,
            named compressor: Relay,
            named buzzer: Relay,
        };

        bus: RefCell<Bus>, with(i2c);
        transient device: Device<'a, Bus>;
        transient eeprom: Eeprom<Device<'a, Bus>> = Eeprom::new_24x32, with(_, SlaveAddr::Default);
        move rtc: Ds1307<Device<'a, Bus>>;
        named move cabinet: Probe<Device<'a, Bus>>, with(_, CABINET);
        named move coil: Probe<Device<'a, Bus>>, with(_, COIL);

        try clock: Calendar<Device<'a, Bus>> as dyn Clock = Calendar::start;
        try settings: Settings = Settings::load;
        try move journal: Journal<'a, Device<'a, Bus>> = Journal::open;
        move door: Door<'a, Switch, Relay>, with(_, lamp, _);
        move cooling: Cooling<'a, Device<'a, Bus>, Relay>, with(cabinet, compressor, _, _);
        move defrost: Defrost<'a, Device<'a, Bus>, Relay>, with(coil, heater, _, _);
        move alarm: Alarm<'a, Relay>, with(buzzer, _);
        pub move fridge: Fridge<'a, Device<'a, Bus>, Switch, Relay>;
    }
}
