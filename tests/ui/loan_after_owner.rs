// expect: and so cannot depend on `scheduler`

struct Delay;
struct Lcd;

impl Lcd {
    fn new(_: &mut Delay) -> Self {
        Self
    }
}

struct Scheduler;

wirewrap::container! {
    struct App: Eager {
        move delay: Delay = || Delay;
        scheduler: Scheduler = |_: Delay| Scheduler;
        lcd: Lcd, with(&mut self.delay), after(scheduler);
    }
}

fn main() {}
