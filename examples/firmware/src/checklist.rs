//! What every image must observe on the script [`MORNING`]. A failed assertion ends QEMU with status 101.

use semihosting::{println, process};

use crate::heating::{Fault, Reading};
use crate::sim::MORNING;

/// The heater after each line of the script, and after the sensors have fallen silent.
const HEATER: [bool; MORNING.len() + 1] = [true, false, true, true, false, false, true, false];

/// The outcome of one step of the thermostat.
pub struct Report {
    pub reading: Result<Reading, Fault>,
    pub heater_on: bool,
}

#[derive(Default)]
pub struct Checklist {
    steps: usize,
}

impl Checklist {
    /// Prints the next step and compares it with the script.
    pub fn check(&mut self, Report { reading, heater_on }: Report) {
        let heater: &str = if heater_on { "on" } else { "off" };
        match reading {
            Ok(Reading { air, floor }) => println!("air {air:.1} °C, floor {floor:.1} °C, heater {heater}"),
            Err(fault) => println!("{fault:?} does not answer, heater {heater}"),
        }
        match (reading, MORNING.get(self.steps)) {
            // The air sensor resolves 0.003 °C.
            (Ok(got), Some(sent)) => assert!((got.air - sent.air).abs() < 0.005 && got.floor == sent.floor, "expected {sent:?}"),
            (Err(Fault::AirSensor), None) => {}
            (_, sent) => panic!("expected {sent:?}"),
        }
        assert_eq!(heater_on, HEATER[self.steps], "the heater after step {}", self.steps);
        self.steps += 1;
    }

    pub fn is_complete(&self) -> bool {
        self.steps == HEATER.len()
    }

    /// Ends QEMU, with status 0 if no step is missing.
    pub fn finish(&self) -> ! {
        assert!(self.is_complete(), "only {} steps", self.steps);
        println!("ok");
        process::exit(0)
    }
}
