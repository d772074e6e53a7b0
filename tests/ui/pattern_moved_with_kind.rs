// expect: the part `baud` has more than one kind

wirewrap::container! {
    struct App {
        move (led: u8, shared baud: u32) = || (13, 9600);
    }
}

fn main() {}
