//! What the controller expects of a board.

use eeprom24x::{Eeprom24x, addr_size::TwoBytes, page_size::B32, unique_serial::No};

/// The address of the thermometer among the food.
pub const CABINET: u8 = 0x48;
/// The address of the thermometer on the evaporator.
pub const COIL: u8 = 0x49;

pub type Probe<Device> = lm75::Lm75<Device, lm75::ic::Lm75>;
pub type Eeprom<Device> = Eeprom24x<Device, B32, TwoBytes, No>;

pub struct Board<Bus, Switch, Relay> {
    pub i2c: Bus,
    /// High while the door is open.
    pub switch: Switch,
    pub lamp: Relay,
    pub compressor: Relay,
    pub heater: Relay,
    pub buzzer: Relay,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, defmt::Format)]
pub enum Fault {
    /// A chip on the bus did not answer, or not sensibly.
    NoAnswer,
    BadChecksum,
    Pin,
}
