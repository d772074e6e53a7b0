// expect: pin` is a `move` binding

struct Pin;

wirewrap::container! {
    struct App {
        move input pin: Pin;
    }
}

fn main() {
    App::new(Pin).resolve::<Pin>();
}
