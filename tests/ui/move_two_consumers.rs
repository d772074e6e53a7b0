// expect: `pin` in `App` has two consumers: `led` and `buzzer`

struct Pin;
struct Led(Pin);
struct Buzzer(Pin);

wirewrap::container! {
    struct App {
        move input pin: Pin;
        led: Led = Led;
        buzzer: Buzzer = Buzzer;
    }
}

fn main() {}
