//! When a `Sync` container holds the critical section, and what follows from that.
#![cfg(test)]

mod section;

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use section::{entries, held};

#[test]
fn a_lazy_constructor_runs_in_the_section_whatever_features_once_cell_has() {
    wirewrap::partial! {
        struct Lazy {
            named singleton: bool = held;
            named shared cloned: bool = held;
            (named part: bool, named move rest: bool) = || (held(), held());
        }
    }
    wirewrap::container! {
        struct App: Sync extends Lazy {
            named transient fresh: bool = held;
            named move moved: bool = held;
            named user: bool = |fresh: bool| fresh, with(fresh);
        }
    }
    let app = App::new();
    assert_eq!([*app.singleton(), app.cloned(), *app.part(), *app.user()], [true; 4]);
    assert_eq!([app.fresh(), app.moved().unwrap(), held()], [false; 3]);
}

#[test]
fn so_does_that_of_a_moved_or_lent_value_that_after_names() {
    wirewrap::container! {
        struct App<'a>: Sync {
            named move moved: bool = held;
            named move taken: bool = held;
            named mut lent: bool = held;
            transient follower: bool = held, after(moved, lent);
            unused: u8 = || 0, after(taken);
        }
    }
    let mut app = App::new();
    let app = app.start();
    assert!(!app.follower());
    assert_eq!([app.moved(), app.taken(), app.lent().copied()], [Some(true); 3]);
}

#[test]
fn start_runs_a_marked_constructor_and_a_step_outside_it_but_not_an_unmarked_one() {
    wirewrap::container! {
        struct App: Sync {
            unmarked: bool = held;
            eager marked: [bool; 2] = |unmarked: &bool| [*unmarked, held()];
            run step = || assert!(!held());
        }
    }
    assert_eq!(App::new().start().marked(), &[true, false]);
}

/// portable-atomic falls back on the section only for a core without compare-and-swap, which the `cfg` has it assume.
#[test]
fn reading_a_built_singleton_enters_it_only_where_atomics_are_emulated() {
    wirewrap::container! {
        struct App: Sync {
            number: u8 = || 1;
        }
    }
    let app = App::new();
    assert_ne!(entries(|| app.number()), 0);
    assert_eq!(entries(|| app.number()) > 0, cfg!(portable_atomic_no_atomic_cas));
}

/// What a constructor shares with a rival thread, which holds `lock` until it has been through the section.
#[derive(Default)]
struct Contest {
    lock: Mutex<()>,
    begun: AtomicBool,
}

impl Contest {
    /// Stands for a blocking `lock()`, but gives up.
    fn acquire(&self, patience: Duration) -> bool {
        self.begun.store(true, SeqCst);
        let since = Instant::now();
        while self.lock.try_lock().is_err() {
            if since.elapsed() > patience {
                return false;
            }
            thread::yield_now();
        }
        true
    }

    fn against_a_rival(&self, construct: impl FnOnce() -> bool) -> bool {
        let (locked, wait) = mpsc::channel();
        thread::scope(|scope| {
            scope.spawn(|| {
                let _guard = self.lock.lock().unwrap();
                locked.send(()).unwrap();
                let since = Instant::now();
                while !self.begun.load(SeqCst) && since.elapsed() < Duration::from_secs(60) {
                    thread::yield_now();
                }
                critical_section::with(|_| ());
            });
            wait.recv().unwrap();
            construct()
        })
    }
}

#[test]
fn a_lazy_constructor_never_gets_a_lock_whose_holder_wants_the_section() {
    wirewrap::container! {
        struct App: Sync {
            input contest: Contest;
            acquired: bool = |contest: &Contest| contest.acquire(Duration::from_millis(300));
        }
    }
    let app = App::new(Contest::default());
    assert!(!app.contest().against_a_rival(|| *app.acquired()));
}

#[test]
fn an_eager_one_does() {
    wirewrap::container! {
        struct App<'a, 'c>: Sync {
            shared input contest: &'c Contest;
            eager acquired: bool = |contest: &Contest| contest.acquire(Duration::from_secs(60));
        }
    }
    let contest = Contest::default();
    assert!(contest.against_a_rival(|| *App::new(&contest).start().acquired()));
}
