// expect: temporary value

struct Delay;
struct Lcd<'a>(&'a mut Delay);

wirewrap::container! {
    struct App<'a>: Eager {
        move delay: Delay = || Delay;
        move lcd: Lcd<'a> = Lcd, with(&mut self.delay);
    }
}

fn main() {}
