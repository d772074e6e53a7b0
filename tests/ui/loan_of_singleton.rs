// expect: cannot borrow

struct Delay;
struct Lcd;

impl Lcd {
    fn new(_: &mut Delay) -> Self {
        Self
    }
}

wirewrap::container! {
    struct App: Eager {
        delay: Delay = || Delay;
        lcd: Lcd, with(&mut self.delay);
    }
}

fn main() {}
