//! The registers that the fridge uses.
#![expect(unsafe_code, reason = "the board has no device crate")]

pub const BUTTONS: Register = Register(0x4002_8008);
pub const LEDS: Register = Register(0x4002_f004);
/// Reads the lines of the second shield's bus. A write releases those that it names.
pub const I2C_LINES: Register = Register(0x4002_a000);
pub const I2C_PULL_LOW: Register = Register(0x4002_a004);

pub struct Register(usize);

impl Register {
    pub fn read(&self) -> u32 {
        // SAFETY: only the constants above exist, and each is an aligned register of this board.
        unsafe { (self.0 as *const u32).read_volatile() }
    }

    pub fn write(&self, value: u32) {
        // SAFETY: as for `read`. None of them gives access to memory.
        unsafe { (self.0 as *mut u32).write_volatile(value) }
    }
}
