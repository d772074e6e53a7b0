//! What the images in `bin/` have in common. None of them links `alloc` or has an allocator.
#![no_std]
#![deny(unsafe_code)]

// The very files that `cargo run --example thermostat` and its tests use.
#[path = "../../thermostat/heating.rs"]
pub mod heating;
#[path = "../../thermostat/sim.rs"]
pub mod sim;

#[cfg_attr(target_arch = "arm", path = "board/cortex_m.rs")]
#[cfg_attr(target_arch = "riscv32", path = "board/riscv.rs")]
pub mod board;
pub mod checklist;
pub mod clock;
