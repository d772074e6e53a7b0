//! The harness on Cortex-M. It prints the checksum and the peak use of the stack by semihosting.
#![no_std]
#![no_main]

mod services;
mod wiring;

use core::hint::black_box;

#[inline(always)]
fn observe<'a, C, R>(container: &'a C, resolve: impl Fn(&'a C) -> &'a R) -> &'a R {
    let root: &R = resolve(container);
    work(root);
    root
}

/// Stands for the rest of the program. Its frame also marks where the caller's ends.
#[inline(never)]
fn work<R>(root: &R) {
    black_box(root);
}

#[unsafe(no_mangle)]
extern "C" fn run() -> u32 {
    wiring::run()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn fault() -> !;
    }
    fault()
}

// In assembly, so that it needs no stack and has one size at every opt-level.
core::arch::global_asm!(include_str!("../../../reset.s"), options(raw));
