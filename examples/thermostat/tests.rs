use std::sync::Mutex;

use crate::App;
use crate::heating::*;
use crate::sim::*;

/// Each step's reading, and whether it left the heater on.
fn run(mut thermostat: Thermostat<SimBus, SimRelay>, heater: &Heater) -> Vec<(String, bool)> {
    std::iter::from_fn(|| thermostat.step(&mut NoWait).ok())
        .map(|Reading { air, floor }| (format!("{air:.1} {floor:.1}"), heater.is_on()))
        .collect()
}

#[test]
fn both_drivers_read_through_one_bus_and_the_relay_follows() {
    let mut app = App::new();
    let parts = app.start(SimBus::shared(MORNING));
    let expected = [
        ("18.0 19.0", true),
        ("19.6 29.5", false), // The floor is too hot.
        ("20.2 27.0", true),
        ("21.0 28.5", true), // Between the limits it stays on...
        ("21.7 28.0", false),
        ("21.0 24.5", false), // ...or off.
        ("20.3 22.0", true),
    ];
    assert_eq!(run(parts.thermostat, parts.heater), expected.map(|(text, on)| (text.to_owned(), on)));
}

#[test]
fn a_silent_sensor_turns_the_heater_off() {
    let mut app = App::new();
    let parts = app.start(SimBus::shared(&[Reading { air: -3.2, floor: -0.5 }]));
    let mut thermostat = parts.thermostat;
    let Reading { air, floor } = thermostat.step(&mut NoWait).unwrap();
    assert_eq!((format!("{air:.1}").as_str(), floor, parts.heater.is_on()), ("-3.2", -0.5, true));
    assert_eq!((thermostat.step(&mut NoWait), parts.heater.is_on()), (Err(Fault::AirSensor), false));
}

#[test]
fn an_override_changes_the_limits() {
    wirewrap::container! {
        struct Holiday<'a>: Eager extends Heating<'a, SimBus, SimRelay<'a>> {
            input bus: SharedBus<SimBus>;
            heater: Heater = Heater::default;
            move relay: SimRelay<'a> = SimRelay;
            override const limits: Limits = Limits { air_low: 18.5, air_high: 20.0, floor_max: 35.0 };
        }
    }
    let mut app = Holiday::new();
    let parts = app.start(SimBus::shared(MORNING));
    let on: Vec<bool> = run(parts.thermostat, parts.heater).into_iter().map(|(_, on)| on).collect();
    assert_eq!(on, [true, true, false, false, false, false, false]);
}

#[test]
fn a_mock_replaces_the_controller_and_can_be_inspected() {
    /// Always heats, and records what it was asked.
    #[derive(Default)]
    struct Spy(Mutex<Vec<(f32, bool)>>);

    impl Controller for Spy {
        fn heat(&self, reading: Reading, heating: bool) -> bool {
            self.0.lock().unwrap().push((reading.floor, heating));
            true
        }
    }

    wirewrap::container! {
        struct Bench<'a>: Eager extends Heating<'a, SimBus, SimRelay<'a>> {
            input bus: SharedBus<SimBus>;
            heater: Heater = Heater::default;
            move relay: SimRelay<'a> = SimRelay;
            override controller: Spy as dyn Controller = Spy::default;
        }
    }
    let mut app = Bench::new();
    let parts = app.start(SimBus::shared(&MORNING[..3]));
    assert!(run(parts.thermostat, parts.heater).iter().all(|&(_, on)| on));
    assert_eq!(*parts.controller.0.lock().unwrap(), [(19.0, false), (29.5, true), (27.0, true)]);
}

#[test]
fn the_graph_shows_who_is_given_what() {
    let edges: Vec<String> = App::GRAPH
        .bindings()
        .flat_map(|binding| binding.dependencies().map(move |dependency| format!("{} -> {}", binding.name(), dependency.name())))
        .collect();
    let expected = [
        "device -> bus",
        "air -> device",
        "floor -> device",
        "controller -> limits",
        "thermostat -> air",
        "thermostat -> floor",
        "thermostat -> controller",
        "thermostat -> relay",
        "relay -> heater",
    ];
    assert_eq!(edges, expected);
}
