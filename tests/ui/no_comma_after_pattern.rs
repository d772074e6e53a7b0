// expect: a comma is missing before `with` in the binding `tx`

fn split(_: u32) -> (u8, u16) {
    (1, 2)
}

wirewrap::container! {
    struct App {
        move (tx: u8, rx: u16) = split with(9600);
    }
}

fn main() {}
