// expect: the part `baud` has more than one kind

wirewrap::container! {
    struct App {
        (led: u8, move shared baud: u32) = || (13, 9600);
    }
}

fn main() {}
