//! What the images have in common. They format nothing, as `core::fmt` would hide a difference in
//! their sizes.

use core::panic::PanicInfo;

use semihosting::io::{Write, stdout};
use semihosting::process::exit;

use crate::sim::{Bench, Bus, CLIMATE, Delay, MOTION, SAMPLE, Wait};
use crate::{Fault, Tracker};

/// Low enough for the tracker to save power.
pub const BATTERY_MV: u16 = 3100;

/// The waits of each board's start, and of its first sample.
pub const PALLET: &[Wait] =
    &[(CLIMATE, 2), (MOTION, 200), (MOTION, 200), (CLIMATE, 40), (MOTION, 4000)];
pub const PARCEL: &[Wait] = &[(CLIMATE, 2), (MOTION, 200), (CLIMATE, 40), (MOTION, 4000)];

/// Checks one sample and the uses of the delay, and ends the emulation.
pub fn run(mut tracker: Tracker<Bus<'_>, Delay<'_>>, bench: &Bench, waits: &[Wait]) -> ! {
    if tracker.sample() != Ok(SAMPLE) {
        finish(1, &["wrong sample\n"]);
    }
    if !bench.waits().eq(waits.iter().copied()) {
        finish(1, &["wrong waits\n"]);
    }
    finish(0, &["ok\n"])
}

pub fn halt(part: &str, cause: Fault) -> ! {
    let cause: &str = match cause {
        Fault::NoAnswer => "no answer\n",
        Fault::BadAnswer => "bad answer\n",
    };
    finish(1, &[part, " failed: ", cause])
}

fn finish(status: i32, message: &[&str]) -> ! {
    if let Ok(mut console) = stdout() {
        for text in message {
            _ = console.write_all(text.as_bytes());
        }
    }
    exit(status)
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    exit(101)
}
