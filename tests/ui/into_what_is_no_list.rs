// expect: `total`, which is not a list

wirewrap::container! {
    struct App<'a> {
        total: u16 = || 0;
        count: u8 = || 0, into(total);
    }
}

fn main() {}
