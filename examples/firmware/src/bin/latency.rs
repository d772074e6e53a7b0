//! Which constructors of a `Sync` container run with interrupts masked: the table in `docs/embedded.md`.
#![no_std]
#![no_main]

use firmware::board::entry;
use semihosting::{println, process};
use wirewrap::Started;

fn masked() -> bool {
    cortex_m::register::primask::read().is_inactive()
}

// Each value says how its own constructor found the processor.
wirewrap::container! {
    struct App: Sync + 'static {
        named lazy: bool = masked;
        named transient transient_for_lazy: bool = masked;
        named through_lazy: bool = |masked: bool| masked, with(transient_for_lazy);

        named for_eager: bool = masked;
        named eager early: bool = |_: &bool| masked(), with(for_eager);

        named transient fresh: bool = masked;
        named move moved: bool = masked;
    }
}

static APP: App = App::new();

#[entry]
fn main() -> ! {
    let app: &App<Started> = APP.start();
    assert!(*app.lazy() && *app.through_lazy() && *app.for_eager());
    assert!(!*app.early() && !app.fresh() && app.moved() == Some(false));
    assert!(!masked());
    println!("ok");
    process::exit(0)
}
