//! Keys that are type parameters or projections.

use crate::support::*;

struct Config(u8);

trait Repo {
    fn rows(&self) -> u8;
}

trait Mailer {
    fn sent(&self) -> u8;
}

struct Memory(u8);
struct Smtp(u8);

impl Repo for Memory {
    fn rows(&self) -> u8 {
        self.0
    }
}

impl Mailer for Smtp {
    fn sent(&self) -> u8 {
        self.0
    }
}

struct Service<'a, R, M>(&'a R, &'a M, &'a Config);

impl<'a, R: Repo, M: Mailer> Service<'a, R, M> {
    fn new(repo: &'a R, mailer: &'a M, config: &'a Config) -> Self {
        Self(repo, mailer, config)
    }

    fn report(&self) -> [u8; 3] {
        [self.0.rows(), self.1.sent(), self.2.0]
    }
}

trait Board {
    type Uart: Copy + Into<u32>;
    type Led: Copy + Into<u32>;
}

struct Pico;

impl Board for Pico {
    type Uart = u16;
    type Led = bool;
}

wirewrap::partial! {
    struct Ports<'a, R, M> where R: Repo, M: Mailer {
        needs repo: &'a R;
        needs mailer: &'a M;
        config: Config = || Config(3);
        service: Service<'a, R, M> = Service::<R, M>;
    }
}

wirewrap::partial! {
    struct Pins<B> where B: Board {
        input uart: B::Uart;
        input led: <B as Board>::Led;
        transient sum: u32 = |uart: &B::Uart, led: &B::Led| (*uart).into() + (*led).into();
    }
}

#[test]
fn a_parameter_beside_a_concrete_key() {
    wirewrap::partial! {
        struct Meter<A> where A: Repo {
            input adc: A;
            input config: Config;
            transient reading: u8 = |adc: &A, config: &Config| adc.rows() * config.0;
        }
    }
    wirewrap::container! {
        struct App extends Meter<Memory> {}
    }
    let app = App::new(Memory(2), Config(5));
    assert_eq!((app.reading(), app.resolve::<&Memory>().0, app.resolve::<&Config>().0), (10, 2, 5));
}

#[test]
fn two_parameters_as_needs() {
    wirewrap::container! {
        struct App<'a> extends Ports<'a, Memory, Smtp> {
            input memory: Memory;
            input smtp: Smtp;
        }
    }
    assert_eq!(App::new(Memory(1), Smtp(2)).service().report(), [1, 2, 3]);
    assert_eq!(lines(App::GRAPH)[1], "service: Service<'a, R, M> (singleton, from Ports) -> memory, smtp, config");
}

#[test]
fn projections_in_a_partial() {
    wirewrap::container! {
        struct App extends Pins<Pico> {}
    }
    let app = App::new(40, true);
    assert_eq!((app.sum(), *app.resolve::<&u16>(), *app.led()), (41, 40, true));
}

#[test]
fn a_projection_in_a_container() {
    wirewrap::container! {
        struct App {
            input items: <Vec<u8> as IntoIterator>::IntoIter;
            input config: Config;
            transient count: usize = |items: &std::vec::IntoIter<u8>, config: &Config| items.len() + usize::from(config.0);
        }
    }
    assert_eq!(App::new(vec![7, 7].into_iter(), Config(1)).count(), 3);
}

#[test]
fn parameters_of_every_kind_of_key() {
    wirewrap::partial! {
        struct Kinds<A, B, C, D> where A: Copy, B: Clone, D: Default {
            input a: A;
            shared input b: B;
            move input c: C;
            transient d: D = D::default;
            move all: (A, B, C, D) = |a: &A, b: B, c: C, d: D| (*a, b, c, d);
        }
    }
    wirewrap::container! {
        struct App extends Kinds<u8, char, String, bool> {}
    }
    assert_eq!(App::new(1, 'b', "c".into()).all(), Some((1, 'b', "c".into(), false)));
}

#[test]
fn a_generic_partial_passes_its_parameters_on_and_overrides() {
    wirewrap::partial! {
        struct Backend<'a, R: Repo, M: Mailer, B: Board> extends Ports<'a, R, M>, Pins<B> {
            input repo: R;
            input mailer: M;
            override config: Config = |repo: &R, sum: u32| Config(repo.rows() + u8::try_from(sum).unwrap());
        }
    }
    wirewrap::container! {
        struct App<'a> extends Backend<'a, Memory, Smtp, Pico> {
            override uart: u16 = || 10;
            override eager mailer: Smtp = || noted("smtp", Smtp(2));
        }
    }
    let app = App::new(false, Memory(1));
    let app = app.start();
    assert_eq!((events(), app.service().report()), (vec!["smtp"], [1, 2, 11]));
}

#[test]
fn a_generic_partial_inherits_its_parameters() {
    wirewrap::container! {
        struct Root {
            input memory: Memory;
            input smtp: Smtp;
        }
    }
    wirewrap::container! {
        struct Child<'a, 'p> extends Ports<'a, Memory, Smtp> {
            parent root: &'p Root;
            inherit memory: &'a Memory;
            inherit smtp: &'a Smtp;
        }
    }
    let root = Root::new(Memory(8), Smtp(9));
    assert_eq!(Child::new(&root).service().report(), [8, 9, 3]);
}

#[test]
fn a_generic_service_needs_no_turbofish_and_no_closure() {
    wirewrap::partial! {
        struct Short<'a, R: Repo, M: Mailer> {
            input repo: R;
            input mailer: M;
            input config: Config;
            service: Service<'a, R, M>;
        }
    }
    wirewrap::container! {
        struct App<'a> extends Short<'a, Memory, Smtp> {}
    }
    assert_eq!(App::new(Memory(1), Smtp(2), Config(4)).service().report(), [1, 2, 4]);
}

#[test]
fn named_bindings_may_end_up_with_one_type() {
    wirewrap::partial! {
        struct Pair<A: Copy, B: Copy> {
            named input left: A;
            named input right: B;
            transient both: (A, B) = |left: &A, right: &B| (*left, *right), with(left, right);
        }
    }
    wirewrap::container! {
        struct App extends Pair<u8, u8> {}
    }
    assert_eq!(App::new(1, 2).both(), (1, 2));
}

#[cfg(any(feature = "std", feature = "critical-section"))]
#[test]
fn in_a_sync_container() {
    wirewrap::container! {
        struct App<'a>: Sync extends Ports<'a, Memory, Smtp>, Pins<Pico> {
            memory: Memory = || Memory(1);
            smtp: Smtp = || Smtp(2);
        }
    }
    let app = App::new(5, true);
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| (app.service().report(), app.sum())).join().unwrap()), ([1, 2, 3], 6));
}
