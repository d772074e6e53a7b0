//! Simulated hardware, for QEMU and for the host: QEMU has no model of either chip.

use core::cell::Cell;
use core::hint::black_box;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

use crate::{Board, Sample};

/// The address of the BME280.
pub const CLIMATE: u8 = 0x76;
/// The address of the MPU-6050.
pub const MOTION: u8 = 0x68;

/// What the registers below amount to.
pub const SAMPLE: Sample = Sample { decicelsius: 250, acceleration: [256, -512, 16384] };

/// Runs of registers, each with its chip and its first address. All others read as zero.
const REGISTERS: [(u8, u8, &[u8]); 4] = [
    // The chip's identity; the calibration T1 to T3 and P1; the raw pressure and temperature.
    (CLIMATE, 0xd0, &[0x60]),
    (CLIMATE, 0x88, &[0x70, 0x6b, 0x43, 0x67, 0x18, 0xfc, 0x7d, 0x8e]),
    (CLIMATE, 0xf7, &[0x65, 0x5a, 0xc0, 0x7e, 0xed, 0x00]),
    (MOTION, 0x3b, &[0x01, 0x00, 0xfe, 0x00, 0x40, 0x00]),
];

/// One use of the delay: the chip that was last spoken to, and the milliseconds.
pub type Wait = (u8, u16);

/// Everything outside the microcontroller.
#[derive(Default)]
pub struct Bench {
    /// The chip that does not answer, if any.
    pub dead: Option<u8>,
    pub last_chip: Cell<u8>,
    pub waits: [Cell<Wait>; 6],
}

impl Bench {
    // The compiler must know no more of the hardware than it would of a real board.
    #[inline(never)]
    pub fn bring_up(&self, battery_mv: u16) -> Board<Bus<'_>, Delay<'_>> {
        let delay: Delay<'_> = Delay { bench: self, uses: 0 };
        black_box(Board { climate_bus: Bus(self), motion_bus: Bus(self), delay, battery_mv })
    }

    /// The uses of the delay so far, in order.
    pub fn waits(&self) -> impl Iterator<Item = Wait> {
        self.waits.iter().map(Cell::get).take_while(|&(_, ms)| ms > 0)
    }
}

pub struct Bus<'a>(&'a Bench);

impl ErrorType for Bus<'_> {
    type Error = ErrorKind;
}

impl I2c for Bus<'_> {
    /// A write only chooses the register for the next read.
    #[inline(never)]
    fn transaction(&mut self, chip: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if self.0.dead == Some(chip) {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        self.0.last_chip.set(chip);
        let mut register: Option<u8> = None;
        for operation in operations {
            match operation {
                Operation::Write(bytes) => register = bytes.first().copied(),
                Operation::Read(bytes) => {
                    let run: &[u8] = REGISTERS
                        .iter()
                        .find(|&&(owner, first, _)| (owner, Some(first)) == (chip, register))
                        .map_or(&[], |&(_, _, run)| run);
                    for (index, byte) in bytes.iter_mut().enumerate() {
                        *byte = run.get(index).copied().unwrap_or(0);
                    }
                }
            }
        }
        Ok(())
    }
}

/// Returns at once. It keeps the count itself, so a loan that lost a change would garble the record.
pub struct Delay<'a> {
    bench: &'a Bench,
    uses: usize,
}

impl DelayNs for Delay<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_ms(ns.div_ceil(1_000_000));
    }

    #[inline(never)]
    fn delay_ms(&mut self, ms: u32) {
        if let Some(wait) = self.bench.waits.get(self.uses) {
            wait.set((self.bench.last_chip.get(), u16::try_from(ms).unwrap_or(u16::MAX)));
        }
        self.uses += 1;
    }
}
