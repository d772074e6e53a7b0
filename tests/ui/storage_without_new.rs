// expect: named `new` found for struct `Slot`

struct Slot;
struct Port<'a>(&'a mut Slot);

wirewrap::container! {
    struct App<'a> {
        port: Port<'a> = Port, with(mut slot: Slot);
    }
}

fn main() {}
