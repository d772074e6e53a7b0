//! Simulated hardware, also without `std`: a bus that speaks both sensors' protocols, and a relay.

use core::cell::RefCell;
use core::convert::Infallible;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c::{self, ErrorKind, I2c, NoAcknowledgeSource, Operation};

use crate::heating::{Reading, SharedBus};

/// A room that warms up, with a floor that overheats on the way, and cools down again.
pub const MORNING: &[Reading] = &[
    Reading { air: 18.0, floor: 19.0 },
    Reading { air: 19.6, floor: 29.5 },
    Reading { air: 20.2, floor: 27.0 },
    Reading { air: 21.0, floor: 28.5 },
    Reading { air: 21.7, floor: 28.0 },
    Reading { air: 21.0, floor: 24.5 },
    Reading { air: 20.3, floor: 22.0 },
];

const SHTC3: u8 = 0x70;
const LM75: u8 = 0x48;
const NO_ANSWER: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown);

/// An SHTC3 and an LM75 that play a script, a line for each measurement. At its end they fall silent.
pub struct SimBus {
    script: &'static [Reading],
    now: Option<Reading>,
}

impl SimBus {
    pub const fn shared(script: &'static [Reading]) -> SharedBus<Self> {
        SharedBus::new(RefCell::new(Self { script, now: None }))
    }
}

impl i2c::ErrorType for SimBus {
    type Error = ErrorKind;
}

impl I2c for SimBus {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        match (address, operations) {
            // Wake up.
            (SHTC3, [Operation::Write([0x35, 0x17])]) if !self.script.is_empty() => {}
            // Start a measurement.
            (SHTC3, [Operation::Write([0x78, 0x66])]) => {
                let (now, later) = self.script.split_first().ok_or(NO_ANSWER)?;
                (self.now, self.script) = (Some(*now), later);
            }
            // Fetch it: 16 bits that span -45 to 130 °C, and a checksum.
            (SHTC3, [Operation::Read([high, low, checksum])]) => {
                let raw: u16 = ((self.now.ok_or(NO_ANSWER)?.air + 45.0) / 175.0 * 65536.0) as u16;
                [*high, *low] = raw.to_be_bytes();
                *checksum = crc8([*high, *low]);
            }
            // Register 0 holds the temperature in 1/256 °C.
            (LM75, [Operation::Write([0]), Operation::Read([high, low])]) => {
                [*high, *low] = ((self.now.ok_or(NO_ANSWER)?.floor * 256.0) as i16).to_be_bytes();
            }
            _ => return Err(NO_ANSWER),
        }
        Ok(())
    }
}

fn crc8(bytes: [u8; 2]) -> u8 {
    let shift = |crc: u8, _| if crc & 0x80 == 0 { crc << 1 } else { (crc << 1) ^ 0x31 };
    bytes.into_iter().fold(0xff, |crc, byte| (0..8).fold(crc ^ byte, shift))
}

/// What the relay switches.
#[derive(Default)]
pub struct Heater(AtomicBool);

impl Heater {
    pub fn is_on(&self) -> bool {
        self.0.load(Relaxed)
    }
}

pub struct SimRelay<'a>(pub &'a Heater);

impl digital::ErrorType for SimRelay<'_> {
    type Error = Infallible;
}

impl OutputPin for SimRelay<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.0.store(false, Relaxed);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.0.store(true, Relaxed);
        Ok(())
    }
}

/// The simulated sensors answer at once.
pub struct NoWait;

impl DelayNs for NoWait {
    fn delay_ns(&mut self, _: u32) {}
}
