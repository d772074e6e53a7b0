// expect: called `Option::unwrap()` on a `None` value

use std::num::NonZeroU32;

wirewrap::container! {
    struct Uart {
        const baud: NonZeroU32 = NonZeroU32::new(0).unwrap();
    }
}

fn main() {}
