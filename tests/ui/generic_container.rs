// expect: a container has lifetimes only

wirewrap::container! {
    struct App<Bus> {
        input bus: Bus;
    }
}

fn main() {}
