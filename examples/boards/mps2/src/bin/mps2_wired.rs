//! The fridge on an MPS2, wired with wirewrap.
#![no_std]
#![no_main]

use core::convert::identity;

use fridge::{Fault, Wiring};
use mps2::{Bus, Relay, Switch, bring_up, halt, run};

wirewrap::container!(struct App<'a>: Eager extends Wiring<'a, Bus, Switch, Relay> -> Fault {});

#[cortex_m_rt::entry]
fn main() -> ! {
    match App::new().start(bring_up()) {
        // With `identity`, rustc lets the fridge share its stack with the constructors' locals.
        Ok(parts) => run(identity(parts.fridge)),
        Err(failure) => halt(failure.binding, failure.cause),
    }
}
