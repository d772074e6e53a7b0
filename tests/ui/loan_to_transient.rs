// expect: a loan is made once

struct Delay;
struct Lcd;

impl Lcd {
    fn new(_: &mut Delay) -> Self {
        Self
    }
}

wirewrap::container! {
    struct App: Eager {
        move delay: Delay = || Delay;
        transient lcd: Lcd, with(&mut self.delay);
    }
}

fn main() {}
