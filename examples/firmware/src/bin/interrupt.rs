//! No framework: the container is a plain `static`, and a timer interrupt and the main loop share its clock.
#![no_std]
#![no_main]

use firmware::board::{Timer, entry};
use firmware::checklist::{Checklist, Report};
use firmware::clock::Clock;
use firmware::heating::{Heating, SharedBus, Thermostat};
use firmware::sim::{Heater, MORNING, SimBus, SimRelay};
use wirewrap::Started;

wirewrap::container! {
    struct App: Sync + 'static extends Heating<'static, SimBus, SimRelay<'static>> {
        input bus: SharedBus<SimBus>;
        heater: Heater = Heater::default;
        move relay: SimRelay<'static> = SimRelay;

        // A `static` cannot be given a peripheral, so a constructor takes it.
        move timer: Timer = Timer::take;
        // Built by `start`, so that the handler never has to.
        eager clock: Clock = Clock::default;
    }
}

static APP: App = App::new(SimBus::shared(MORNING));

#[entry]
fn main() -> ! {
    assert!(APP.started().is_none());
    let app: &App<Started> = APP.start();
    let mut thermostat: Thermostat<'_, _, _> = app.thermostat().expect("taken only here");
    let mut timer: Timer = app.timer().expect("taken only here");
    timer.enable();

    let mut checklist: Checklist = Checklist::default();
    while !checklist.is_complete() {
        // The driver waits on the clock for its measurement, so a step ends only if the handler ticks that very clock.
        checklist.check(Report { reading: thermostat.step(&mut app.clock()), heater_on: app.heater().is_on() });
    }
    assert!(app.clock().now() as usize >= 13 * MORNING.len(), "a measurement takes 12.1 ms");
    assert!(app.thermostat().is_none() && app.timer().is_none());
    checklist.finish()
}

fn on_tick() {
    APP.started().expect("the timer is enabled after the start").clock().tick();
}

#[cfg(target_arch = "arm")]
#[cortex_m_rt::exception]
fn SysTick() {
    on_tick();
}

#[cfg(target_arch = "riscv32")]
#[riscv_rt::core_interrupt(riscv::interrupt::Interrupt::MachineTimer)]
fn machine_timer() {
    Timer::rearm();
    on_tick();
}
