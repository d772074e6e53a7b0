//! `&self.name` and `&mut self.name` in `with` lend what is moved for one call.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::pin;

use wirewrap::{container, partial};

use crate::executor::{pause, poll_once};

trait Wait {
    fn wait(&mut self, who: &'static str);
}

/// Remembers who has used it.
#[derive(Debug, Default)]
struct Delay(Vec<&'static str>);

impl Delay {
    fn new() -> Self {
        Self::default()
    }
}

impl Wait for Delay {
    fn wait(&mut self, who: &'static str) {
        self.0.push(who);
    }
}

#[derive(Debug)]
struct Lcd;

impl Lcd {
    fn new(delay: &mut impl Wait) -> Self {
        delay.wait("lcd");
        Self
    }
}

#[derive(Debug, PartialEq)]
struct Fault;

#[derive(Debug)]
struct Imu;

impl Imu {
    fn init(works: bool, delay: &mut dyn Wait) -> Result<Self, Fault> {
        delay.wait("imu");
        if works { Ok(Self) } else { Err(Fault) }
    }

    async fn wake(delay: &mut Delay) -> Self {
        delay.wait("before");
        pause().await;
        delay.wait("after");
        Self
    }
}

#[derive(Debug)]
struct Scheduler(Delay);

impl Scheduler {
    fn new(delay: Delay) -> Self {
        Self(delay)
    }
}

#[test]
fn borrowers_come_in_listed_order_and_before_the_owner() {
    container! {
        struct App: Eager -> Fault {
            pub move scheduler: Scheduler;
            try imu: Imu = Imu::init, with(true, &mut self.delay);
            lcd: Lcd, with(&mut self.delay);
            run step = |delay: &mut Delay| delay.wait("step"), with(&mut self.delay);
            move delay: Delay;
        }
    }
    assert_eq!(App::new().start().unwrap().scheduler.0.0, ["imu", "lcd", "step"]);
}

#[test]
fn a_lazy_container_lends_each_sort_of_moved_value() {
    struct Other(Delay);
    container! {
        struct App<'a> {
            pub scheduler: Scheduler, with(built);
            move built: Delay;
            pub named eager move marked: Delay;
            pub named move input given: Delay;
            pub named mut lent: Delay;
            move (pub part: Other, unused: u8) = || (Other(Delay::new()), 0);
            named eager a: Lcd, with(&mut self.built);
            named eager b: Lcd, with(&mut self.marked);
            named eager c: Lcd, with(&mut self.given);
            named eager d: Lcd, with(&mut self.lent);
            named eager e: Lcd, with(&mut self.part.0);
        }
    }
    let mut app = App::new(Delay::new());
    let app = app.start();
    assert_eq!(app.scheduler().0.0, ["lcd"]);
    assert_eq!(app.marked().unwrap().0, ["lcd"]);
    assert_eq!(app.given().unwrap().0, ["lcd"]);
    assert_eq!(app.lent().unwrap().0, ["lcd"]);
    assert_eq!(app.part().unwrap().0.0, ["lcd"]);
}

#[test]
fn a_value_without_an_owner_is_handed_out() {
    container! {
        struct App: Eager {
            pub move input delay: Delay;
            lcd: Lcd, with(&mut self.delay);
            pub count: usize = <[_]>::len, with(&self.delay.0);
            pub wrapped: Option<Lcd> = |lcd: Lcd| Some(lcd), with(Lcd::new(&mut self.delay));
        }
    }
    let mut app = App::new();
    let parts = app.start(Delay::new());
    assert_eq!((*parts.count, parts.delay.0), (1, vec!["lcd", "lcd"]));
}

#[test]
fn a_borrower_that_fails_puts_the_value_back() {
    thread_local!(static DROPS: Cell<u8> = const { Cell::new(0) });
    struct Counted(Delay);
    impl Drop for Counted {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + 1);
        }
    }
    container! {
        struct App -> Fault {
            pub move input delay: Counted;
            try imu: Imu = Imu::init, with(false, &mut self.delay.0);
        }
    }
    let app = App::new(Counted(Delay::new()));
    assert!(app.start().is_err());
    assert_eq!(DROPS.get(), 0);
    drop(app);
    assert_eq!(DROPS.get(), 1);
}

#[test]
fn a_borrower_that_panics_puts_the_value_back() {
    container! {
        struct App {
            pub move input delay: std::rc::Rc<()>;
            eager lcd: Lcd = |_: &std::rc::Rc<()>| panic!("no display"), with(&self.delay);
        }
    }
    let delay = std::rc::Rc::new(());
    let app = App::new(delay.clone());
    assert!(catch_unwind(AssertUnwindSafe(|| _ = app.start())).is_err());
    assert_eq!(std::rc::Rc::strong_count(&delay), 2);
}

#[test]
#[cfg(feature = "std")]
fn a_loan_lasts_across_an_await() {
    container! {
        struct App: Sync {
            move delay: Delay;
            async imu: Imu = Imu::wake, with(&mut self.delay);
            pub eager scheduler: Scheduler;
        }
    }
    fn sent<F: Send>(future: F) -> F {
        future
    }
    let app = App::new();
    let app = crate::executor::block_on(sent(app.start()));
    assert_eq!(app.scheduler().0.0, ["before", "after"]);
}

#[test]
fn a_cancelled_start_drops_the_value_once() {
    container! {
        struct App: Eager {
            move input delay: (Delay, std::rc::Rc<()>);
            async imu: Imu = Imu::wake, with(&mut self.delay.0);
        }
    }
    let witness = std::rc::Rc::new(());
    let mut app = App::new();
    assert!(poll_once(pin!(app.start((Delay::new(), witness.clone())))).is_pending());
    assert_eq!(std::rc::Rc::strong_count(&witness), 1);
}

partial! {
    struct Drivers {
        needs delay: Delay;
        eager lcd: Lcd, with(&mut self.delay);
        pub eager move scheduler: Scheduler;
    }
}

partial! {
    struct Board {
        move delay: Delay;
        eager lcd: Lcd, with(&mut self.delay);
        pub eager move scheduler: Scheduler;
    }
}

#[test]
fn a_need_is_lent_through_every_level() {
    partial! { struct Passing extends Drivers { needs ..; } }
    partial! { struct Repeating extends Drivers { needs timer: Delay; } }
    partial! { struct Meeting extends Drivers { move timer: Delay; } }
    container! { struct Direct extends Drivers { move timer: Delay; } }
    container! { struct Passed: Eager extends Passing { move input timer: Delay; } }
    container! { struct Repeated extends Repeating { move clock: Delay; } }
    container! { struct Met: Drop extends Meeting {} }
    assert_eq!(Direct::new().start().scheduler().unwrap().0.0, ["lcd"]);
    assert_eq!(Passed::new().start(Delay::new()).scheduler.0.0, ["lcd"]);
    assert_eq!(Repeated::new().start().scheduler().unwrap().0.0, ["lcd"]);
    assert_eq!(Met::new().start().scheduler().unwrap().0.0, ["lcd"]);
}

#[test]
fn a_named_need_is_lent() {
    partial! {
        struct Display {
            named needs slow: Delay;
            eager lcd: Lcd, with(&mut self.slow);
        }
    }
    container! { struct App extends Display { pub named move slow: Delay; } }
    assert_eq!(App::new().start().slow().unwrap().0, ["lcd"]);
}

#[test]
fn a_need_that_is_not_moved_is_only_borrowed() {
    partial! {
        struct Length<'a> {
            needs name: &'a String;
            pub length: &'a str = |text: &'a str| text, with(&self.name[1..]);
        }
    }
    container! { struct App<'a> extends Length<'a> { name: String = || "wire".to_owned(); } }
    assert_eq!(*App::new().length(), "ire");
}

#[test]
fn a_host_borrows_from_its_partial_and_overrides_either_side() {
    container! { struct Borrows extends Board { run step = |delay: &mut Delay| delay.wait("host"), with(&mut self.delay); } }
    container! { struct NoBorrower extends Board { override eager lcd: Lcd = || Lcd; } }
    container! { struct NoLcd: Eager extends Board { omit lcd; } }
    container! {
        struct OtherBorrower extends Board {
            override eager lcd: Lcd = |delay: &mut Delay| { delay.wait("oled"); Lcd }, with(&mut self.delay);
        }
    }
    container! { struct OtherValue extends Board { override move delay: Delay = || Delay(vec!["mock"]); } }
    assert_eq!(Borrows::new().start().scheduler().unwrap().0.0, ["lcd", "host"]);
    assert!(NoBorrower::new().start().scheduler().unwrap().0.0.is_empty());
    assert!(NoLcd::new().start().scheduler.0.0.is_empty());
    assert_eq!(OtherBorrower::new().start().scheduler().unwrap().0.0, ["oled"]);
    assert_eq!(OtherValue::new().start().scheduler().unwrap().0.0, ["mock", "lcd"]);
}

#[test]
fn a_moved_key_may_shorten_where_nothing_is_lent() {
    partial! {
        struct Reader<'a> {
            needs buffer: &'a mut [u8];
            pub length: usize = |buffer: &'a mut [u8]| buffer.len();
        }
    }
    container! { struct App<'a> extends Reader<'a> { move buffer: &'static mut [u8] = || vec![0; 3].leak(); } }
    assert_eq!(*App::new().length(), 3);
}

#[test]
fn a_parts_own_kind_wins_over_move() {
    container! {
        struct App<'a>: Eager {
            move (pub delay: Delay, pub shared baud: u32, pub singleton id: u8, pub mut count: u16) = || (Delay::new(), 9600, 7, 1);
        }
    }
    let mut app = App::new();
    let parts = app.start();
    let (delay, baud, id, count): (Delay, u32, &u8, &mut u16) = (parts.delay, parts.baud, parts.id, parts.count);
    assert_eq!((delay.0.len(), baud, *id, *count), (0, 9600, 7, 1));
}
