//! The fridge on an MPS2, wired with wirewrap.
#![no_std]
#![no_main]

use fridge::{Fault, Wiring};
use mps2::{Bus, Relay, Switch, bring_up, halt, run};

wirewrap::container! {
    struct App<'a>: Eager extends Wiring<'a, Bus, Switch, Relay> -> Fault {}
}

#[cortex_m_rt::entry]
fn main() -> ! {
    match App::new().start(bring_up()) {
        Ok(parts) => run(parts.fridge),
        Err(failure) => halt(failure.binding, failure.cause),
    }
}
