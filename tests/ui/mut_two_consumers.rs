// expect: the `mut` binding `buffer` in `App` has two consumers: `tx` and `rx`

struct Tx<'a>(&'a mut [u8]);
struct Rx<'a>(&'a mut [u8]);

wirewrap::container! {
    struct App<'a> {
        mut buffer: [u8; 64] as [u8] = || [0; 64];
        tx: Tx<'a> = Tx;
        rx: Rx<'a> = Rx;
    }
}

fn main() {}
