//! The timer of any Cortex-M: SysTick.

use cortex_m::peripheral::{SYST, syst::SystClkSource};
// For its vector table.
use lm3s6965 as _;

pub use cortex_m::asm::wfi as wait_for_interrupt;
pub use cortex_m_rt::entry;

/// 1 ms on the MPS2, at 25 MHz, and a little more on the micro:bit, at 16 MHz.
const CYCLES_PER_TICK: u32 = 25_000;

pub struct Timer(SYST);

impl Timer {
    pub fn new(mut syst: SYST) -> Self {
        syst.set_clock_source(SystClkSource::Core);
        syst.set_reload(CYCLES_PER_TICK - 1);
        syst.clear_current();
        Self(syst)
    }

    /// For a program that uses no other core peripheral.
    pub fn take() -> Self {
        Self::new(cortex_m::Peripherals::take().expect("the peripherals are taken once").SYST)
    }

    /// Raises the SysTick exception at every tick from now on.
    pub fn enable(&mut self) {
        self.0.enable_interrupt();
        self.0.enable_counter();
    }
}
