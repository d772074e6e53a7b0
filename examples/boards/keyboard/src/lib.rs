//! The services of a USB keypad with media keys. The wiring is in `bin/`.
#![no_std]
#![forbid(unsafe_code)]

mod board;
mod keys;
mod usb;

pub use board::{Board, Columns, Led, Rows, Timer, bring_up};
pub use keys::{Debouncer, KEYMAP, Keymap, Matrix, Scanner};
use panic_halt as _;
pub use usb::{Allocator, Hid, Link, POLL_MS, usb_device};
