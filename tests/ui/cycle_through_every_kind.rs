// expect: a -> b -> c -> d -> e -> f -> g -> a

use std::fmt::Debug;
use wirewrap::Deferred;

wirewrap::container! {
    struct App<'a> {
        transient a: u8 = |_: u16| 0;
        shared b: u16 = |_: &dyn Deferred<&dyn Debug>| 0;
        deferred c: &'a dyn Debug;
        alias d: dyn Debug = e;
        e: u32 = |_: u64| 0, with(f);
        named move f: u64 = |_: &i8| 0;
        g: i8 = |_: u8| 0;
    }
}

fn main() {}
