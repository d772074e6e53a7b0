// expect: uses it a second time in the same call

struct Delay;

wirewrap::container! {
    struct App: Eager {
        move delay: Delay = || Delay;
        run both = |_: &mut Delay, _: Delay| (), with(&mut self.delay, _);
    }
}

fn main() {}
