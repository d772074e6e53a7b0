// expect: mismatched types

struct Pin;
struct Led(Pin);

wirewrap::container! {
    struct App: Eager {
        move pin: Pin = || Pin;
        led: Led = Led;
    }
}

fn main() {
    let mut app = App::new();
    let _: Pin = app.start().pin;
}
