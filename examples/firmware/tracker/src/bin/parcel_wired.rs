//! The tracker for parcels, wired with wirewrap.
#![no_std]
#![no_main]

use mpu6050_dmp::sensor::Mpu6050;
use tracker::qemu::{BATTERY_MV, PARCEL, halt, run};
use tracker::sim::{Bench, Bus, Delay};
use tracker::{Fault, Wiring};

wirewrap::container! {
    struct App<'a>: Eager extends Wiring<Bus<'a>, Delay<'a>> -> Fault {
        // This board has no use for the motion processor.
        override try run motion_init = Mpu6050::reset_signal_path,
            with(&mut self.motion, &mut self.delay);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let bench: Bench = Bench::default();
    match App::new().start(bench.bring_up(BATTERY_MV)) {
        Ok(parts) => run(parts.tracker, &bench, PARCEL),
        Err(failure) => halt(failure.binding, failure.cause),
    }
}
