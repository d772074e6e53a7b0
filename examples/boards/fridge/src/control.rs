//! What switches the lamp, the compressor, the heater and the buzzer.

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;

use crate::{Clock, Fault, Journal, Probe, Settings};

/// A compressor cannot start against the pressure that it has just built.
const REST_SECONDS: u32 = 180;
const AJAR_SECONDS: u32 = 60;
/// In °C, on either side of the target.
const SWING: f32 = 1.0;
/// A coil this warm, in °C, is free of ice.
const THAWED: f32 = 5.0;

fn set(relay: &mut impl OutputPin, on: bool) -> Result<bool, Fault> {
    relay.set_state(on.into()).map_err(|_| Fault::Pin)?;
    Ok(on)
}

pub struct Door<'a, Switch, Relay> {
    switch: Switch,
    lamp: Relay,
    clock: &'a dyn Clock,
    opened: Option<u32>,
}

impl<'a, Switch: InputPin, Relay: OutputPin> Door<'a, Switch, Relay> {
    pub fn new(switch: Switch, lamp: Relay, clock: &'a dyn Clock) -> Self {
        Self { switch, lamp, clock, opened: None }
    }

    /// Says whether the door has been open for too long.
    fn step(&mut self) -> Result<bool, Fault> {
        let now: u32 = self.clock.now()?;
        let open: bool = set(&mut self.lamp, self.switch.is_high().map_err(|_| Fault::Pin)?)?;
        self.opened = open.then(|| self.opened.unwrap_or(now));
        Ok(self.opened.is_some_and(|opened| now.saturating_sub(opened) >= AJAR_SECONDS))
    }
}

pub struct Cooling<'a, Device, Relay> {
    probe: Probe<Device>,
    compressor: Relay,
    clock: &'a dyn Clock,
    settings: &'a Settings,
    running: bool,
    last_ran: u32,
}

impl<'a, Device: I2c, Relay: OutputPin> Cooling<'a, Device, Relay> {
    pub fn new(
        probe: Probe<Device>,
        compressor: Relay,
        clock: &'a dyn Clock,
        settings: &'a Settings,
    ) -> Self {
        Self { probe, compressor, clock, settings, running: false, last_ran: 0 }
    }

    /// Returns the cabinet's temperature.
    fn step(&mut self, paused: bool) -> Result<f32, Fault> {
        let now: u32 = self.clock.now()?;
        let temperature: f32 = self.probe.read_temperature().map_err(|_| Fault::NoAnswer)?;
        let excess: f32 = temperature - self.settings.target;
        let wanted: bool = if self.running {
            self.last_ran = now;
            excess > -SWING
        } else {
            excess > SWING && now.saturating_sub(self.last_ran) >= REST_SECONDS
        };
        self.running = set(&mut self.compressor, wanted && !paused)?;
        Ok(temperature)
    }
}

pub struct Defrost<'a, Device, Relay> {
    probe: Probe<Device>,
    heater: Relay,
    clock: &'a dyn Clock,
    settings: &'a Settings,
    thawed: Option<u32>,
}

impl<'a, Device: I2c, Relay: OutputPin> Defrost<'a, Device, Relay> {
    pub fn new(
        probe: Probe<Device>,
        heater: Relay,
        clock: &'a dyn Clock,
        settings: &'a Settings,
    ) -> Self {
        Self { probe, heater, clock, settings, thawed: None }
    }

    /// Heats a coil that has been cold for too long, and says whether it does.
    fn step(&mut self) -> Result<bool, Fault> {
        let now: u32 = self.clock.now()?;
        if self.probe.read_temperature().map_err(|_| Fault::NoAnswer)? >= THAWED {
            self.thawed = None;
        }
        let frozen_for: u32 = now.saturating_sub(*self.thawed.get_or_insert(now));
        set(&mut self.heater, frozen_for >= self.settings.seconds_between_defrosts)
    }
}

pub struct Alarm<'a, Relay> {
    buzzer: Relay,
    settings: &'a Settings,
}

impl<'a, Relay: OutputPin> Alarm<'a, Relay> {
    pub fn new(buzzer: Relay, settings: &'a Settings) -> Self {
        Self { buzzer, settings }
    }

    fn step(&mut self, temperature: f32, ajar: bool) -> Result<bool, Fault> {
        set(&mut self.buzzer, ajar || temperature >= self.settings.too_warm)
    }
}

#[derive(Debug, PartialEq, defmt::Format)]
pub struct Status {
    pub temperature: f32,
    pub cooling: bool,
    pub alarm: bool,
    pub recorded: bool,
}

pub struct Fridge<'a, Device, Switch, Relay> {
    door: Door<'a, Switch, Relay>,
    cooling: Cooling<'a, Device, Relay>,
    defrost: Defrost<'a, Device, Relay>,
    alarm: Alarm<'a, Relay>,
    journal: Journal<'a, Device>,
}

impl<'a, Device: I2c, Switch: InputPin, Relay: OutputPin> Fridge<'a, Device, Switch, Relay> {
    pub fn new(
        door: Door<'a, Switch, Relay>,
        cooling: Cooling<'a, Device, Relay>,
        defrost: Defrost<'a, Device, Relay>,
        alarm: Alarm<'a, Relay>,
        journal: Journal<'a, Device>,
    ) -> Self {
        Self { door, cooling, defrost, alarm, journal }
    }

    /// Reads every input and sets every output. A fault stops the heater and sounds the buzzer.
    pub fn step(&mut self) -> Result<Status, Fault> {
        self.regulate().inspect_err(|_| {
            // The first fault is the one to report.
            _ = set(&mut self.defrost.heater, false);
            _ = set(&mut self.alarm.buzzer, true);
        })
    }

    fn regulate(&mut self) -> Result<Status, Fault> {
        let temperature: f32 = self.cooling.step(self.defrost.step()?)?;
        Ok(Status {
            temperature,
            cooling: self.cooling.running,
            alarm: self.alarm.step(temperature, self.door.step()?)?,
            recorded: self.journal.record(temperature)?,
        })
    }
}
