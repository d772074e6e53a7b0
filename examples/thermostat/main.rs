//! A thermostat on simulated hardware: `cargo run --example thermostat`.
//!
//! `heating.rs` is the application with its wiring. This file puts it on a board.

mod heating;
mod sim;
#[cfg(test)]
mod tests;

use heating::{Heating, Reading, SharedBus};
use sim::{Heater, MORNING, NoWait, SimBus, SimRelay};
use wirewrap::Parts;

wirewrap::container! {
    struct App<'a>: Eager extends Heating<'a, SimBus, SimRelay<'a>> {
        input bus: SharedBus<SimBus>;
        heater: Heater = Heater::default;
        move relay: SimRelay<'a> = SimRelay;
    }
}

fn main() {
    let mut app: App<'_> = App::new();
    let mut parts: Parts<App<'_>> = app.start(SimBus::shared(MORNING));

    while let Ok(Reading { air, floor }) = parts.thermostat.step(&mut NoWait) {
        println!("air {air:.1} °C, floor {floor:.1} °C, heater {}", if parts.heater.is_on() { "on" } else { "off" });
    }
    print!("\n{}", App::GRAPH);
}
