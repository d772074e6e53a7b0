//! The machine timer of QEMU's `virt` board.
#![expect(unsafe_code, reason = "the board has no device crate, and RISC-V has no safe way to enable interrupts")]

use riscv::interrupt::{self, Interrupt};

pub use riscv::asm::wfi as wait_for_interrupt;
pub use riscv_rt::entry;

const MTIMECMP: *mut u64 = 0x0200_4000 as *mut u64;
const MTIME: *const u64 = 0x0200_bff8 as *const u64;

/// 1 ms at 10 MHz.
const COUNTS_PER_TICK: u64 = 10_000;

pub struct Timer(());

impl Timer {
    pub fn take() -> Self {
        Self(())
    }

    /// Raises the machine timer interrupt after one tick. Its handler calls [`Timer::rearm`].
    pub fn enable(&mut self) {
        Self::rearm();
        // SAFETY: the one caller, `main`, is not in a critical section.
        unsafe {
            interrupt::enable_interrupt(Interrupt::MachineTimer);
            interrupt::enable();
        }
    }

    pub fn rearm() {
        // SAFETY: both are aligned registers of this board, and only this function uses them. Each is accessed in
        // two halves, which is sound, and exact until the low half wraps after seven minutes.
        unsafe { MTIMECMP.write_volatile(MTIME.read_volatile() + COUNTS_PER_TICK) }
    }
}
