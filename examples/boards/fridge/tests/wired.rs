//! The fridge on mock hardware, wired with wirewrap.

mod mock;

use fridge::{Clock, Fault, Wiring};
use mock::{Bench, Bus, Pin};

wirewrap::container! {
    struct App<'a>: Eager extends Wiring<'a, Bus<'a>, Pin<'a>, Pin<'a>> -> Fault {
        override shared input clock: &'a dyn Clock;
        omit rtc;
    }
}

#[test]
fn the_fridge_gets_through_a_day() {
    let bench = Bench::new();
    bench.check(App::new().start(bench.board(), &bench).unwrap().fridge);
}
