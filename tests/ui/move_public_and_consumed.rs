// expect: its public accessor and `led`

struct Pin;
struct Led(Pin);

wirewrap::container! {
    struct App {
        pub move input pin: Pin;
        led: Led = Led;
    }
}

fn main() {}
