// expect: a pattern has a keyword

wirewrap::container! {
    struct App {
        mut (led: u8, baud: u32) = || (13, 9600);
    }
}

fn main() {}
