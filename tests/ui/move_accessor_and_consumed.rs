// expect: already has its one consumer

struct Pin;
struct Led(Pin);

wirewrap::container! {
    struct App {
        move input pin: Pin;
        led: Led = Led;
    }
}

fn main() {
    App::new(Pin).pin();
}
