//! The tracker for pallets, wired with wirewrap.
#![no_std]
#![no_main]

use tracker::qemu::{BATTERY_MV, PALLET, halt, run};
use tracker::sim::{Bench, Bus, Delay};
use tracker::{Fault, Wiring};

wirewrap::container! {
    struct App<'a>: Eager extends Wiring<Bus<'a>, Delay<'a>> -> Fault {}
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let bench: Bench = Bench::default();
    match App::new().start(bench.bring_up(BATTERY_MV)) {
        Ok(parts) => run(parts.tracker, &bench, PALLET),
        Err(failure) => halt(failure.binding, failure.cause),
    }
}
