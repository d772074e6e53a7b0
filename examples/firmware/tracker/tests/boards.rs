//! Both boards' wiring on the host.

use mpu6050_dmp::sensor::Mpu6050;
use tracker::sim::{Bench, Bus, CLIMATE, Delay, MOTION, Wait};
use tracker::{Fault, Sample, Wiring};
use wirewrap::{Parts, StartFailure};

const FULL_MV: u16 = 4100;
const LOW_MV: u16 = 3100;
const SAMPLE: Sample = Sample { decicelsius: 250, acceleration: [256, -512, 16384] };

wirewrap::container! {
    struct Pallet<'a>: Eager extends Wiring<Bus<'a>, Delay<'a>> -> Fault {}
}

wirewrap::container! {
    struct Parcel<'a>: Eager extends Wiring<Bus<'a>, Delay<'a>> -> Fault {
        override try run motion_init = Mpu6050::reset_signal_path,
            with(&mut self.motion, &mut self.delay);
    }
}

fn waits(bench: &Bench) -> Vec<Wait> {
    bench.waits().collect()
}

#[test]
fn the_drivers_use_the_delay_in_listed_order_and_then_the_tracker_has_it() {
    let bench: Bench = Bench::default();
    let mut app: Pallet<'_> = Pallet::new();
    let mut parts: Parts<Pallet<'_>> = app.start(bench.bring_up(FULL_MV)).unwrap();
    assert_eq!(waits(&bench), [(CLIMATE, 2), (MOTION, 200), (MOTION, 200)]);
    assert_eq!(parts.tracker.sample(), Ok(SAMPLE));
    assert_eq!(waits(&bench)[3..], [(CLIMATE, 40), (MOTION, 1000)]);
}

#[test]
fn a_step_changes_the_settings_before_the_tracker_takes_them() {
    let bench: Bench = Bench::default();
    let mut app: Pallet<'_> = Pallet::new();
    assert_eq!(app.start(bench.bring_up(LOW_MV)).unwrap().tracker.sample(), Ok(SAMPLE));
    assert_eq!(bench.waits().last(), Some((MOTION, 4000)));
}

#[test]
fn the_second_board_replaces_one_borrower() {
    let bench: Bench = Bench::default();
    let mut app: Parcel<'_> = Parcel::new();
    assert_eq!(app.start(bench.bring_up(FULL_MV)).unwrap().tracker.sample(), Ok(SAMPLE));
    assert_eq!(waits(&bench), [(CLIMATE, 2), (MOTION, 200), (CLIMATE, 40), (MOTION, 1000)]);
}

#[test]
fn a_dead_chip_ends_the_start_before_the_next_borrower() {
    for (chip, binding, waited) in [(CLIMATE, "climate_init", 0), (MOTION, "motion", 1)] {
        let bench: Bench = Bench { dead: Some(chip), ..Bench::default() };
        let failure: StartFailure<Fault> =
            Pallet::new().start(bench.bring_up(FULL_MV)).unwrap_err();
        assert_eq!(failure, StartFailure { binding, cause: Fault::NoAnswer });
        assert_eq!(bench.waits().count(), waited);
    }
}
