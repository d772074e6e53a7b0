//! Embassy: one `StaticCell` holds the whole graph, `start` awaits a sensor, and two tasks share `&'static` services.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_sync::blocking_mutex::raw::{CriticalSectionRawMutex, NoopRawMutex};
use embassy_sync::{channel::Channel, signal::Signal};
use embedded_hal_bus::i2c::CriticalSectionDevice as Device;
use firmware::board::Timer;
use firmware::checklist::{Checklist, Report};
use firmware::heating::{AirSensor, Fault, Heating, SharedBus, Thermostat};
use firmware::sim::{Heater, MORNING, NoWait, SimBus, SimRelay};
use shtcx::LowPower;
use static_cell::StaticCell;
use wirewrap::{Parts, StartFailure};

type Reports = Channel<NoopRawMutex, Report, 2>;

// The tasks run on one executor, so the container need not be `Sync`.
wirewrap::container! {
    struct App<'a>: Eager extends Heating<'a, SimBus, SimRelay<'a>> -> Fault {
        input bus: SharedBus<SimBus>;
        heater: Heater = Heater::default;
        move relay: SimRelay<'a> = SimRelay;

        override async try move air: AirSensor<'a, SimBus> = wake_up;
        reports: Reports;
    }
}

async fn wake_up(device: Device<'_, SimBus>) -> Result<AirSensor<'_, SimBus>, Fault> {
    let mut sensor: AirSensor<'_, SimBus> = shtcx::shtc3(device);
    sensor.start_wakeup().map_err(|_| Fault::AirSensor)?;
    sleep(1).await;
    Ok(sensor)
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    static APP: StaticCell<App<'static>> = StaticCell::new();

    Timer::take().enable();
    check_that_a_dead_sensor_fails_the_start().await;

    let parts: Parts<App<'static>> = APP.init(App::new()).start(SimBus::shared(MORNING)).await.unwrap();
    spawner.spawn(control(parts.thermostat, parts.heater, parts.reports).unwrap());
    spawner.spawn(monitor(parts.reports).unwrap());
}

#[embassy_executor::task]
async fn control(
    mut thermostat: Thermostat<'static, SimBus, SimRelay<'static>>,
    heater: &'static Heater,
    reports: &'static Reports,
) {
    loop {
        reports.send(Report { reading: thermostat.step(&mut NoWait), heater_on: heater.is_on() }).await;
        sleep(10).await;
    }
}

#[embassy_executor::task]
async fn monitor(reports: &'static Reports) {
    let mut checklist: Checklist = Checklist::default();
    while !checklist.is_complete() {
        checklist.check(reports.receive().await);
    }
    checklist.finish()
}

async fn check_that_a_dead_sensor_fails_the_start() {
    let error: Option<StartFailure<Fault>> = App::new().start(SimBus::shared(&[])).await.err();
    assert_eq!(error, Some(StartFailure { binding: "air", cause: Fault::AirSensor }));
}

static TICK: Signal<CriticalSectionRawMutex, ()> = Signal::new();

/// Stands in for `embassy-time`, which has no driver for these boards. One task may sleep at a time.
async fn sleep(milliseconds: u32) {
    TICK.reset();
    for _ in 0..=milliseconds {
        TICK.wait().await;
    }
}

#[cortex_m_rt::exception]
fn SysTick() {
    TICK.signal(());
}
