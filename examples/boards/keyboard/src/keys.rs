//! From switches to reports. A set of switches is a `u16`, with a bit for each.

use stm32f4xx_hal::prelude::*;
use usbd_hid::descriptor::{KeyboardReport, MediaKeyboardReport};

use crate::{Columns, Rows, Timer};

/// How long a column takes to follow its row: 2 µs.
const SETTLE_CYCLES: u32 = 168;

/// A usage of the HID keyboard page, or of the consumer page.
#[derive(Clone, Copy)]
pub enum Key {
    Plain(u8),
    Media(u16),
}

pub type Keymap = [[Key; 4]; 4];

/// A numeric keypad, with volume up, volume down and mute on its right.
pub static KEYMAP: Keymap = {
    use Key::{Media, Plain};
    [
        [Plain(0x5f), Plain(0x60), Plain(0x61), Media(0xe9)],
        [Plain(0x5c), Plain(0x5d), Plain(0x5e), Media(0xea)],
        [Plain(0x59), Plain(0x5a), Plain(0x5b), Media(0xe2)],
        [Plain(0x53), Plain(0x62), Plain(0x63), Plain(0x58)],
    ]
};

pub struct Matrix {
    rows: Rows,
    columns: Columns,
}

impl Matrix {
    pub fn new(rows: Rows, columns: Columns) -> Self {
        Self { rows, columns }
    }

    fn read(&mut self) -> u16 {
        let mut closed: u16 = 0;
        for (y, row) in self.rows.iter_mut().enumerate() {
            row.set_low();
            cortex_m::asm::delay(SETTLE_CYCLES);
            for (x, column) in self.columns.iter().enumerate() {
                closed |= u16::from(column.is_low()) << (4 * y + x);
            }
            row.set_high();
        }
        closed
    }
}

/// Accepts a reading once it has been repeated a number of times.
pub struct Debouncer {
    needed: u8,
    repeats: u8,
    latest: u16,
    accepted: u16,
}

impl Debouncer {
    pub fn new(needed: u8) -> Self {
        Self { needed, repeats: 0, latest: 0, accepted: 0 }
    }

    fn filter(&mut self, closed: u16) -> u16 {
        self.repeats = if closed == self.latest { self.repeats.saturating_add(1) } else { 0 };
        self.latest = closed;
        if self.repeats >= self.needed {
            self.accepted = closed;
        }
        self.accepted
    }
}

pub struct Scanner {
    timer: Timer,
    matrix: Matrix,
    debouncer: Debouncer,
    keymap: &'static Keymap,
}

impl Scanner {
    pub fn new(
        timer: Timer,
        matrix: Matrix,
        debouncer: Debouncer,
        keymap: &'static Keymap,
    ) -> Self {
        Self { timer, matrix, debouncer, keymap }
    }

    /// Acknowledges the timer's interrupt, and reports the keys that are held.
    pub fn scan(&mut self) -> (KeyboardReport, MediaKeyboardReport) {
        self.timer.clear_all_flags();
        let held: u16 = self.debouncer.filter(self.matrix.read());
        let mut keys: KeyboardReport = KeyboardReport::default();
        let mut media: MediaKeyboardReport = MediaKeyboardReport { usage_id: 0 };
        let mut free: core::slice::IterMut<'_, u8> = keys.keycodes.iter_mut();
        for (bit, key) in self.keymap.as_flattened().iter().enumerate() {
            match *key {
                _ if (held >> bit) & 1 == 0 => {}
                Key::Plain(usage) => free.next().into_iter().for_each(|slot| *slot = usage),
                Key::Media(usage) => media.usage_id = usage,
            }
        }
        (keys, media)
    }
}
