//! RTIC: `init` moves a peripheral into the container, and the resources out of it.
#![no_std]
#![no_main]

use cortex_m::peripheral::SYST;
use firmware::board::Timer;
use firmware::checklist::{Checklist, Report};
use firmware::clock::Clock;
use firmware::heating::{Heating, SharedBus, Thermostat};
use firmware::sim::{Heater, MORNING, SimBus, SimRelay};
use wirewrap::Parts;

// Only `init` sees the container, so it need not be `Sync`. RTIC checks each resource.
wirewrap::container! {
    struct App: Eager + 'static extends Heating<'static, SimBus, SimRelay<'static>> {
        input bus: SharedBus<SimBus>;
        heater: Heater = Heater::default;
        move relay: SimRelay<'static> = SimRelay;

        move input syst: SYST;
        move timer: Timer;
        run ticking = Timer::enable, with(&mut self.timer);
        clock: Clock = Clock::default;
        move checklist: Checklist = Checklist::default;
    }
}

#[rtic::app(device = lm3s6965, dispatchers = [GPIOA])]
mod tasks {
    use super::*;

    #[shared]
    struct Shared {
        checklist: Checklist,
    }

    #[local]
    struct Local {
        thermostat: Thermostat<'static, SimBus, SimRelay<'static>>,
        ticked: &'static Clock,
    }

    // The locals of `init` are `'static`, so the container outlives it.
    #[init(local = [app: App = App::new()])]
    fn init(context: init::Context) -> (Shared, Local) {
        let parts: Parts<App> = context.local.app.start(SimBus::shared(MORNING), context.core.SYST);
        assert!(control::spawn(parts.clock, parts.heater).is_ok());
        (Shared { checklist: parts.checklist }, Local { thermostat: parts.thermostat, ticked: parts.clock })
    }

    #[task(binds = SysTick, priority = 4, local = [ticked])]
    fn tick(context: tick::Context) {
        context.local.ticked.tick();
    }

    /// Runs until the sensors fall silent. `tick` preempts it while it waits on the clock.
    #[task(priority = 1, local = [thermostat], shared = [checklist])]
    async fn control(mut context: control::Context, mut clock: &'static Clock, heater: &'static Heater) {
        let mut running: bool = true;
        while running {
            let report: Report = Report { reading: context.local.thermostat.step(&mut clock), heater_on: heater.is_on() };
            running = report.reading.is_ok();
            context.shared.checklist.lock(|checklist| checklist.check(report));
        }
    }

    #[idle(shared = [checklist])]
    fn idle(mut context: idle::Context) -> ! {
        context.shared.checklist.lock(|checklist| checklist.finish())
    }
}
