// expect: Slot: Default

struct Slot;

wirewrap::container! {
    struct App<'a> {
        mut slots: [Slot; 4];
    }
}

fn main() {}
