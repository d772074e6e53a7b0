// expect: but `start` does not build it

struct Delay;
struct Lcd;

impl Lcd {
    fn new(_: &mut Delay) -> Self {
        Self
    }
}

wirewrap::container! {
    struct App {
        move delay: Delay = || Delay;
        lcd: Lcd, with(&mut self.delay);
    }
}

fn main() {}
