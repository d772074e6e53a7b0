// expect: is taken by `led`, which is `transient`

struct Pin;
struct Led(Pin);

wirewrap::container! {
    struct App {
        move input pin: Pin;
        transient led: Led = Led;
    }
}

fn main() {}
