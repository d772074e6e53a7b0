//! An I2C master in software, as the board only lets us drive the two lines.

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

use crate::register::{I2C_LINES, I2C_PULL_LOW};

const SCL: u32 = 1;
const SDA: u32 = 2;
/// Half a period of 100 kHz, at 25 MHz.
const PAUSE_CYCLES: u32 = 125;

pub struct Bus(());

impl Bus {
    pub(crate) fn idle() -> Self {
        drive(&[(SCL, true), (SDA, true)]);
        Self(())
    }
}

impl ErrorType for Bus {
    type Error = ErrorKind;
}

impl I2c for Bus {
    fn transaction(&mut self, chip: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        let same_way = |a: &Operation<'_>, b: &Operation<'_>| is_read(a) == is_read(b);
        let result: Result<(), ErrorKind> =
            operations.chunk_by_mut(same_way).try_for_each(|message| transfer(chip, message));
        drive(&[(SDA, false), (SCL, true), (SDA, true)]);
        result
    }
}

fn is_read(operation: &Operation<'_>) -> bool {
    matches!(operation, Operation::Read(_))
}

/// A start condition, the address, and operations that all go the same way.
fn transfer(chip: u8, message: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
    drive(&[(SDA, true), (SCL, true), (SDA, false), (SCL, false)]);
    send((chip << 1) | u8::from(message.iter().any(is_read)), NoAcknowledgeSource::Address)?;
    while_more(message, |operation, more_operations| match operation {
        Operation::Write(bytes) => {
            bytes.iter().try_for_each(|&byte| send(byte, NoAcknowledgeSource::Data))
        }
        Operation::Read(bytes) => while_more(bytes, |byte, more_bytes| {
            *byte = (0..8).fold(0, |bits, _| (bits << 1) | u8::from(clock(true)));
            clock(!(more_bytes || more_operations));
            Ok(())
        }),
    })
}

/// Visits each item, and tells `visit` whether another follows.
fn while_more<T>(
    items: &mut [T],
    mut visit: impl FnMut(&mut T, bool) -> Result<(), ErrorKind>,
) -> Result<(), ErrorKind> {
    let count: usize = items.len();
    items.iter_mut().enumerate().try_for_each(|(index, item)| visit(item, index + 1 < count))
}

fn send(byte: u8, source: NoAcknowledgeSource) -> Result<(), ErrorKind> {
    for bit in (0..8).rev() {
        clock((byte >> bit) & 1 == 1);
    }
    if clock(true) { Err(ErrorKind::NoAcknowledge(source)) } else { Ok(()) }
}

/// Offers a bit for one period, and returns what the data line carried.
fn clock(bit: bool) -> bool {
    drive(&[(SDA, bit), (SCL, true)]);
    let level: bool = I2C_LINES.read() & SDA != 0;
    drive(&[(SCL, false)]);
    level
}

fn drive(edges: &[(u32, bool)]) {
    for &(line, high) in edges {
        if high { I2C_LINES } else { I2C_PULL_LOW }.write(line);
        cortex_m::asm::delay(PAUSE_CYCLES);
    }
}
