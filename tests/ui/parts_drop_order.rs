// expect: the parts of `Board` would drop `rail` before `clock`, which depends on it

struct Rail;
struct Clock;
struct Bus;
struct Sensor;

macro_rules! switch_off {
    ($($Device:ty)*) => {$(impl Drop for $Device { fn drop(&mut self) {} })*};
}
switch_off!(Rail Clock Bus Sensor);

wirewrap::container! {
    struct Board: Eager + Drop {
        pub move clock: Clock = || Clock, after(rail);
        pub move rail: Rail = || Rail;
        pub move bus: Bus = || Bus, after(clock);
        pub move sensor: Sensor = || Sensor, after(bus);
    }
}

fn main() {}
