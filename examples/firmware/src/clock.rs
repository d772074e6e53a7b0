//! A service that an interrupt handler writes and the rest of the program reads.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use embedded_hal::delay::DelayNs;

/// Counts the timer's ticks, each of at least a millisecond.
#[derive(Default)]
pub struct Clock(AtomicU32);

impl Clock {
    /// For the timer's handler. As the only writer it needs no `fetch_add`, which thumbv6m lacks.
    pub fn tick(&self) {
        self.0.store(self.now().wrapping_add(1), Relaxed);
    }

    pub fn now(&self) -> u32 {
        self.0.load(Relaxed)
    }
}

impl DelayNs for &Clock {
    fn delay_ns(&mut self, ns: u32) {
        let start: u32 = self.now();
        // The first tick may be about to end, so it does not count.
        while self.now().wrapping_sub(start) <= ns.div_ceil(1_000_000) {
            crate::board::wait_for_interrupt();
        }
    }
}
