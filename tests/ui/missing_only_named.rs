// expect: but each binding with that key is `named`

struct Pin;
struct Led(Pin);

wirewrap::container! {
    struct App {
        named move input red: Pin;
        named move input green: Pin;
        led: Led = Led;
    }
}

fn main() {}
