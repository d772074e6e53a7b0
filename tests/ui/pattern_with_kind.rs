// expect: `shared` cannot stand before a pattern

wirewrap::container! {
    struct App {
        shared (led: u8, baud: u32) = || (13, 9600);
    }
}

fn main() {}
