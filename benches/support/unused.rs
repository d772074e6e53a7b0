//! Three things that should leave no trace in a release binary. Each has a feature that uses it.

use std::hint::black_box;

pub struct Radio(&'static str);
pub struct Clock(&'static str);
pub struct Report<'a>(&'a Clock);

#[inline(never)]
fn make_spare_radio() -> Radio {
    Radio(black_box("text of the spare radio"))
}

#[inline(never)]
fn make_real_clock() -> Clock {
    Clock(black_box("text of the real clock"))
}

wirewrap::partial! {
    struct Base<'a> {
        clock: Clock = make_real_clock;
        named_only_in_the_graph: Report<'a> = Report;
    }
}

wirewrap::container! {
    struct App<'a> extends Base<'a> {
        radio: Radio = make_spare_radio;
        #[cfg(not(feature = "overridden"))]
        override clock: Clock = || Clock(black_box("text of the mock clock"));
    }
}

fn main() {
    let app: App<'_> = App::new();
    // Once the container has escaped, the optimiser cannot tell which cells are empty.
    let app: &App<'_> = black_box(&app);
    println!("{}", app.resolve::<&Report<'_>>().0.0);
    #[cfg(feature = "private")]
    println!("{}", app.radio().0);
    #[cfg(feature = "graph")]
    println!("{}", App::GRAPH);
}
