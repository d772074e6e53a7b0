// expect: pin` is a `move` binding

struct Pin;

wirewrap::partial! {
    struct Board {
        move input pin: Pin;
    }
}

wirewrap::container! {
    struct App extends Board {}
}

fn main() {
    App::new(Pin).resolve::<Pin>();
}
