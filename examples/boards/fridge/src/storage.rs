//! The EEPROM: settings in its first page, and a ring of temperature records in the rest.

use embedded_hal::i2c::I2c;

use crate::{Clock, Eeprom, Fault};

const FIRST_RECORD: u32 = 32;
const RECORD_SIZE: u32 = 8;
const END: u32 = 4096;
const SECONDS_PER_RECORD: u32 = 600;

fn read<const N: usize>(eeprom: &mut Eeprom<impl I2c>, address: u32) -> Result<[u8; N], Fault> {
    let mut bytes: [u8; N] = [0; N];
    eeprom.read_data(address, &mut bytes).map_err(|_| Fault::NoAnswer)?;
    Ok(bytes)
}

/// Temperatures in °C.
pub struct Settings {
    pub target: f32,
    pub too_warm: f32,
    pub seconds_between_defrosts: u32,
}

impl Settings {
    /// Reads a byte for each setting and their sum. A blank chip gives the factory's settings.
    pub fn load<Device: I2c>(mut eeprom: Eeprom<Device>) -> Result<Self, Fault> {
        let [target, too_warm, hours]: [u8; 3] = match read(&mut eeprom, 0)? {
            [0, 0, 0, 0] | [0xff, 0xff, 0xff, 0xff] => [4, 8, 12],
            [a, b, c, sum] if a.wrapping_add(b).wrapping_add(c) == sum => [a, b, c],
            _ => return Err(Fault::BadChecksum),
        };
        Ok(Self {
            target: f32::from(target as i8),
            too_warm: f32::from(too_warm as i8),
            seconds_between_defrosts: u32::from(hours) * 3600,
        })
    }
}

/// A record is a time and a temperature, of four bytes each, in little-endian order.
pub struct Journal<'a, Device> {
    eeprom: Eeprom<Device>,
    clock: &'a dyn Clock,
    newest_address: u32,
    newest_time: u32,
}

impl<'a, Device: I2c> Journal<'a, Device> {
    /// Finds the newest record, to carry on after it.
    pub fn open(mut eeprom: Eeprom<Device>, clock: &'a dyn Clock) -> Result<Self, Fault> {
        let (mut newest_address, mut newest_time): (u32, u32) = (END - RECORD_SIZE, 0);
        for address in (FIRST_RECORD..END).step_by(RECORD_SIZE as usize) {
            let time: u32 = u32::from_le_bytes(read(&mut eeprom, address)?);
            if time != u32::MAX && time > newest_time {
                (newest_address, newest_time) = (address, time);
            }
        }
        Ok(Self { eeprom, clock, newest_address, newest_time })
    }

    /// Adds a record if one is due, and says whether it did.
    pub fn record(&mut self, temperature: f32) -> Result<bool, Fault> {
        let now: u32 = self.clock.now()?;
        if now.saturating_sub(self.newest_time) < SECONDS_PER_RECORD {
            return Ok(false);
        }
        let next: u32 = self.newest_address + RECORD_SIZE;
        let address: u32 = if next < END { next } else { FIRST_RECORD };
        let record: [[u8; 4]; 2] = [now.to_le_bytes(), temperature.to_le_bytes()];
        self.eeprom.write_page(address, record.as_flattened()).map_err(|_| Fault::NoAnswer)?;
        (self.newest_address, self.newest_time) = (address, now);
        Ok(true)
    }
}
