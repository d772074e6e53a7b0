//! `Sync` containers under real threads. Run it with `std`, with `critical-section` and with both.
//!
//! With `critical-section` alone, a lazy constructor runs inside the one global section. So no lazy constructor here waits
//! for a thread that may want it: they dawdle, and the races are repeated.
#![cfg(any(feature = "std", feature = "critical-section"))]

#[path = "support/executor.rs"]
mod executor;

use std::panic::{self, AssertUnwindSafe};
use std::pin::pin;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::SeqCst};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Barrier, Mutex};
use std::time::Duration;
use std::{ptr, thread};

use executor::{block_on, pause, poll_once};
use static_assertions::{assert_impl_all, assert_not_impl_any};
use wirewrap::{Deferred, StartError, Started};

const THREADS: usize = 8;
const ROUNDS: usize = 50;

/// What has happened in one container, in order.
#[derive(Default)]
struct Events(Mutex<Vec<&'static str>>);

impl Events {
    /// Records an event, then lets the other threads catch up.
    fn note<T>(&self, event: &'static str, value: T) -> T {
        self.0.lock().unwrap().push(event);
        thread::sleep(Duration::from_micros(200));
        value
    }

    fn take(&self) -> Vec<&'static str> {
        std::mem::take(&mut self.0.lock().unwrap())
    }

    fn sorted(&self) -> Vec<&'static str> {
        let mut events = self.take();
        events.sort_unstable();
        events
    }
}

/// Releases `THREADS` threads at once, and gives each its number.
fn race<T: Send>(runner: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (barrier, runner) = (&Barrier::new(THREADS), &runner);
    thread::scope(|scope| {
        let spawn = |n| {
            scope.spawn(move || {
                barrier.wait();
                runner(n)
            })
        };
        let threads: Vec<_> = (0..THREADS).map(spawn).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

/// Repeats a test, and turns a deadlock into a failure.
fn repeat(rounds: usize, test: fn()) {
    let (finished, progress) = mpsc::channel();
    let worker = thread::spawn(move || {
        for _ in 0..rounds {
            test();
            finished.send(()).unwrap();
        }
    });
    for _ in 0..rounds {
        assert_ne!(progress.recv_timeout(Duration::from_secs(120)), Err(RecvTimeoutError::Timeout), "deadlock");
    }
    worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
}

mod lazy {
    use super::*;

    struct Base;
    struct Left<'a>(&'a Base);
    struct Right<'a>(&'a Base);
    struct Top<'a>(&'a Left<'a>, &'a Right<'a>);
    /// Takes the two sides in the opposite order to `Top`.
    struct Mirror<'a>(&'a Right<'a>, &'a Left<'a>);

    wirewrap::partial! {
        struct Diamonds<'a>: Sync {
            events: Events = Events::default;
            base: Base = |events: &Events| events.note("base", Base);
            left: Left<'a> = |events: &Events, base| events.note("left", Left(base));
            right: Right<'a> = |events: &Events, base| events.note("right", Right(base));
            top: Top<'a> = |events: &Events, left, right| events.note("top", Top(left, right));
            mirror: Mirror<'a> = |events: &Events, right, left| events.note("mirror", Mirror(right, left));
        }
    }

    #[test]
    fn a_container_is_a_plain_static() {
        wirewrap::container! {
            struct App: Sync + 'static extends Diamonds<'static> {
                input hits: AtomicU32;
            }
        }
        static APP: App = App::new(AtomicU32::new(0));

        repeat(1, || {
            let tops: Vec<&'static Top<'static>> = race(|_| {
                APP.hits().fetch_add(1, SeqCst);
                APP.top()
            });
            assert!(tops.iter().all(|&top| ptr::eq(top, APP.top())));
        });
        assert_eq!((APP.hits().load(SeqCst), APP.events().take()), (THREADS as u32, vec!["base", "left", "right", "top"]));
    }

    #[test]
    fn diamonds_entered_from_every_end_are_built_once_without_deadlock() {
        wirewrap::container! {
            struct App<'a>: Sync extends Diamonds<'a> {}
        }
        repeat(ROUNDS, || {
            let app = App::new();
            race(|n| match n % 5 {
                0 => assert!(ptr::eq(app.top().0, app.mirror().1)),
                1 => assert!(ptr::eq(app.mirror().0, app.top().1)),
                2 => assert!(ptr::eq(app.left(), app.top().0) && ptr::eq(app.left().0, app.right().0)),
                3 => assert!(ptr::eq(app.right(), app.mirror().0)),
                _ => assert!(ptr::eq(app.base(), app.resolve::<&Top>().0.0)),
            });
            assert_eq!(app.events().sorted(), ["base", "left", "mirror", "right", "top"]);
        });
    }

    #[test]
    fn a_shared_binding_is_built_once_and_a_transient_for_each_thread() {
        struct Lease(Arc<u8>);
        wirewrap::container! {
            struct App: Sync {
                events: Events = Events::default;
                shared pool: Arc<u8> = |events: &Events| events.note("pool", 1), then(Arc::new);
                // A transient is not stored, so it need not be `Send`.
                transient lease: Rc<Lease> = |events: &Events, pool| events.note("lease", Lease(pool)), then(Rc::new);
            }
        }
        repeat(ROUNDS, || {
            let app = App::new();
            let pools = race(|_| Arc::clone(&app.lease().0));
            assert!(pools.iter().all(|pool| Arc::ptr_eq(pool, &app.pool())));
            assert_eq!(app.events().take(), [&["pool"][..], &["lease"; THREADS]].concat());
        });
    }

    #[test]
    fn when_a_constructor_panics_another_thread_retries_it() {
        fn flaky(events: &Events, fail: &AtomicBool, _: &u8) -> u16 {
            if events.note("flaky", fail.swap(false, SeqCst)) {
                // A panic that prints nothing.
                panic::resume_unwind(Box::new("not yet"));
            }
            2
        }
        wirewrap::container! {
            struct App: Sync {
                events: Events = Events::default;
                input fail: AtomicBool;
                steady: u8 = |events: &Events| events.note("steady", 1);
                flaky: u16 = flaky;
                dependent: u32 = |events: &Events, flaky: &u16| events.note("dependent", u32::from(*flaky) + 1);
            }
        }
        repeat(ROUNDS, || {
            let app = App::new(AtomicBool::new(true));
            let mut results = race(|_| panic::catch_unwind(AssertUnwindSafe(|| *app.dependent())).ok());
            results.sort_unstable();
            assert_eq!((results[0], &results[1..]), (None, &[Some(3); THREADS - 1][..]));
            assert_eq!(app.events().take(), ["steady", "flaky", "flaky", "dependent"]);
        });
    }

    /// If the section were held, the other thread would never get through it.
    #[cfg(all(feature = "std", feature = "critical-section"))]
    #[test]
    fn with_std_a_lazy_constructor_runs_outside_the_critical_section() {
        wirewrap::container! {
            struct App: Sync {
                number: u8 = || thread::spawn(|| critical_section::with(|_| 1)).join().unwrap();
            }
        }
        repeat(1, || assert_eq!(*App::new().number(), 1));
    }

    #[test]
    fn each_move_accessor_is_won_by_exactly_one_thread() {
        wirewrap::container! {
            struct App: Sync {
                events: Events = Events::default;
                move input given: String;
                move input pin: u8;
                // `Send` is enough for a value that is only ever moved.
                move lazy: std::cell::Cell<u8> = |events: &Events, pin: u8| events.note("lazy", pin.into());
                eager move early: u16 = |events: &Events| events.note("early", 3);
            }
        }
        repeat(ROUNDS, || {
            let app = App::new("one".into(), 2);
            let app = app.start();
            let won = race(|_| (app.given(), app.lazy(), app.early()));
            assert_eq!(won.iter().filter_map(|won| won.0.as_deref()).collect::<Vec<_>>(), ["one"]);
            assert_eq!(won.iter().filter_map(|won| Some(won.1.as_ref()?.get())).collect::<Vec<_>>(), [2]);
            assert_eq!(won.iter().filter_map(|won| won.2).collect::<Vec<_>>(), [3]);
            assert_eq!(app.events().take(), ["early", "lazy"]);
        });
    }
}

/// A lazy `move` or `mut` binding that `after` names is built by one thread, and the others wait for it.
mod awaited {
    use super::*;

    /// Has the second thread set off once the first is inside the constructor.
    struct Bench {
        events: Events,
        inside: Barrier,
        is_first: AtomicBool,
        first_panics: bool,
    }

    impl Bench {
        fn new(first_panics: bool) -> Self {
            Self { events: Events::default(), inside: Barrier::new(2), is_first: true.into(), first_panics }
        }

        /// Returns whether `first` ended without a panic, and what `second` gave.
        fn overlap<T>(&self, first: impl FnOnce() + Send, second: impl FnOnce() -> T) -> (bool, T) {
            thread::scope(|scope| {
                let builder = scope.spawn(first);
                self.inside.wait();
                let given = second();
                (builder.join().is_ok(), given)
            })
        }
    }

    #[derive(Debug, PartialEq)]
    struct Rail;

    /// The second thread reaches the barrier without the critical section. The sleep only gives one that does not
    /// wait the time to show it.
    fn power(bench: &Bench) -> Rail {
        if bench.is_first.swap(false, SeqCst) {
            bench.inside.wait();
            thread::sleep(Duration::from_millis(20));
            if bench.first_panics {
                panic::resume_unwind(Box::new(bench.events.note("tripped", "not yet")));
            }
        }
        bench.events.note("rail", Rail)
    }

    fn probe(bench: &Bench) -> u16 {
        bench.events.note("sensor", 1)
    }

    /// The same races in several containers. Each has a `rail` with a `first` and a `sensor` after it, and perhaps a consumer.
    macro_rules! races {
        ($($module:ident { $($item:item)* } takes: $take:expr;)*) => {$(
            mod $module {
                use super::*;

                $($item)*

                fn race_with(first_panics: bool, second: for<'a> fn(&'a App<'a, Started>) -> bool) -> Vec<&'static str> {
                    #[allow(unused_mut)]
                    let mut app = App::new(Bench::new(first_panics));
                    let app = app.start();
                    assert_eq!(app.bench().overlap(|| _ = app.first(), || second(app)), (!first_panics, true));
                    app.bench().events.take()
                }

                #[test]
                fn after_waits() {
                    repeat(3, || assert_eq!(race_with(false, |app| *app.sensor() == 1), ["rail", "sensor"]));
                }

                #[test]
                fn whoever_takes_it_waits() {
                    repeat(3, || assert_eq!(race_with(false, $take), ["rail"]));
                }

                #[test]
                fn when_the_builder_panics_the_next_tries() {
                    repeat(3, || assert_eq!(race_with(true, |app| *app.sensor() == 1), ["tripped", "rail", "sensor"]));
                    repeat(3, || assert_eq!(race_with(true, $take), ["tripped", "rail"]));
                }
            }
        )*};
    }

    wirewrap::partial! {
        struct Base {
            input bench: Bench;
            run ready = || ();
        }
    }

    races! {
        moved {
            wirewrap::container! {
                struct App<'a>: Sync extends Base {
                    move rail: Rail = power;
                    first: u8 = || 0, after(rail);
                    sensor: u16 = probe, after(rail);
                }
            }
        } takes: |app| app.rail() == Some(Rail);

        lent {
            wirewrap::container! {
                struct App<'a>: Sync extends Base {
                    mut rail: Rail = power;
                    first: u8 = || 0, after(rail);
                    sensor: u16 = probe, after(rail);
                }
            }
        } takes: |app| app.rail() == Some(&mut Rail);

        moved_in_a_partial {
            wirewrap::partial! {
                struct Power extends Base {
                    move rail: Rail = power;
                    motor: Option<Rail> = Some;
                }
            }
            wirewrap::container! {
                struct App<'a>: Sync extends Power {
                    first: u8 = || 0, after(rail);
                    sensor: u16 = probe, after(rail);
                }
            }
        } takes: |app| app.motor().is_some();

        lent_in_a_partial {
            wirewrap::partial! {
                struct Power<'a> extends Base {
                    mut rail: Rail = power;
                    motor: bool = |rail: &mut Rail| *rail == Rail;
                }
            }
            wirewrap::container! {
                struct App<'a>: Sync extends Power<'a> {
                    first: u8 = || 0, after(rail);
                    sensor: u16 = probe, after(rail);
                }
            }
        } takes: |app| *app.motor();

        awaited_in_a_partial {
            wirewrap::partial! {
                struct Sensing extends Base {
                    needs rail: Rail;
                    first: u8 = || 0, after(rail);
                    sensor: u16 = probe, after(rail);
                }
            }
            wirewrap::container! {
                struct App<'a>: Sync extends Sensing {
                    move rail: Rail = power;
                }
            }
        } takes: |app| app.rail() == Some(Rail);

        overridden {
            wirewrap::partial! {
                struct Sensing extends Base {
                    move rail: Rail = || Rail;
                    first: u8 = || 0, after(rail);
                    sensor: u16 = probe, after(rail);
                }
            }
            wirewrap::container! {
                struct App<'a>: Sync extends Sensing {
                    override move rail: Rail = power;
                }
            }
        } takes: |app| app.rail() == Some(Rail);
    }

    #[test]
    fn after_waits_for_a_thread_that_builds_it_for_itself() {
        wirewrap::container! {
            struct App: Sync {
                input bench: Bench;
                move rail: Rail = power;
                sensor: u16 = probe, after(rail);
            }
        }
        repeat(3, || {
            let app = App::new(Bench::new(false));
            assert_eq!(app.bench().overlap(|| assert_eq!(app.rail(), Some(Rail)), || *app.sensor()), (true, 1));
            assert_eq!((app.rail(), app.bench().events.take()), (None, vec!["rail", "sensor"]));
        });
    }

    #[test]
    fn in_a_free_race_it_is_built_once_and_first_and_is_taken_once() {
        wirewrap::container! {
            struct App: Sync {
                input events: Events;
                move rail: Rail = |events: &Events| events.note("rail", Rail);
                transient sensor: u16 = |events: &Events| events.note("sensor", 1), after(rail);
            }
        }
        repeat(ROUNDS, || {
            let app = App::new(Events::default());
            let won = race(|n| if n % 2 == 0 { app.rail() } else { (app.sensor() == 0).then_some(Rail) });
            assert_eq!(won.into_iter().flatten().count(), 1);
            assert_eq!(app.events().take(), [&["rail"][..], &["sensor"; THREADS / 2]].concat());
        });
    }
}

mod lifecycle {
    use super::*;

    struct Db<'a>(&'a Events);
    struct Cache<'a>(&'a Events);
    struct Server<'a>(&'a Events);

    /// Two events, so that hooks that overlap are seen to.
    fn close(events: &Events, begun: &'static str) {
        events.note(begun, ());
        events.note("done", ());
    }

    const BUILT: [&str; 3] = ["db", "cache", "server"];
    const CLOSED: [&str; 6] = ["close server", "done", "close cache", "done", "close db", "done"];

    wirewrap::partial! {
        struct Services<'a>: Sync -> &'static str {
            events: Events = Events::default;
            shared input outcome: Result<(), &'static str>;
            try server: Server<'a> = serve, dispose(|server| close(server.0, "close server"));
            eager cache: Cache<'a> = warm, dispose(|cache| close(cache.0, "close cache"));
            db: Db<'a> = |events| Events::note(events, "db", Db(events)), dispose(|db| close(db.0, "close db"));
        }
    }

    fn warm<'a>(db: &Db<'a>) -> Cache<'a> {
        db.0.note("cache", Cache(db.0))
    }

    fn serve<'a>(cache: &Cache<'a>, outcome: Result<(), &'static str>) -> Result<Server<'a>, &'static str> {
        cache.0.note("server", outcome.map(|()| Server(cache.0)))
    }

    async fn warm_slowly<'a>(db: &Db<'a>) -> Cache<'a> {
        pause().await;
        warm(db)
    }

    async fn flush(cache: &Cache<'_>) {
        cache.0.note("close cache", ());
        pause().await;
        cache.0.note("done", ());
    }

    wirewrap::container! {
        struct App<'a>: Sync extends Services<'a> -> &'static str {}
    }

    wirewrap::container! {
        struct Async<'a>: Sync extends Services<'a> -> &'static str {
            override async cache: Cache<'a> = warm_slowly, dispose(async flush);
        }
    }

    assert_impl_all!(App<'static>: Send, Sync);
    assert_impl_all!(Async<'static, Started>: Send, Sync);
    assert_impl_all!(StartError<std::io::Error>: Send, Sync, std::error::Error);

    #[test]
    fn racing_starts_build_once_and_none_returns_the_container_early() {
        repeat(ROUNDS, || {
            let app = App::new(Ok(()));
            let results = race(|_| app.start().map(|app| app.server().0.0.lock().unwrap().clone()));
            assert!(results.contains(&Ok(BUILT.into())));
            assert!(results.iter().all(|result| [Ok(BUILT.into()), Err(StartError::InProgress)].contains(result)), "{results:?}");
        });
    }

    #[test]
    fn racing_async_starts_build_once() {
        repeat(ROUNDS, || {
            let app = Async::new(Ok(()));
            let results = race(|_| block_on(app.start()).map(|app| app.server().0.0.lock().unwrap().clone()));
            assert!(results.contains(&Ok(BUILT.into())));
            assert!(results.iter().all(|result| [Ok(BUILT.into()), Err(StartError::InProgress)].contains(result)), "{results:?}");
        });
    }

    #[test]
    fn of_racing_starts_that_fail_exactly_one_gets_the_cause() {
        repeat(ROUNDS, || {
            let app = App::new(Err("no port"));
            let mut errors = race(|_| app.start().unwrap_err());
            errors.retain(|error| !matches!(error, StartError::InProgress | StartError::Aborted));
            assert_eq!(errors, [StartError::Failed { binding: "server", cause: "no port" }]);
            assert!(app.started().is_none());
        });
    }

    #[test]
    fn other_threads_are_turned_away_while_an_eager_constructor_runs() {
        wirewrap::container! {
            struct Gated<'a, 'g>: Sync -> &'static str {
                shared input gate: &'g Barrier;
                eager slow: u8 = |gate: &Barrier| [gate.wait(), gate.wait()].len() as u8;
            }
        }
        repeat(1, || {
            let gate = Barrier::new(2);
            let app = Gated::new(&gate);
            thread::scope(|scope| {
                let first = scope.spawn(|| app.start().map(|app| *app.slow()));
                gate.wait();
                let others = race(|_| (app.start().err(), app.started().is_some()));
                app.shutdown();
                gate.wait();
                assert_eq!(others, [(Some(StartError::InProgress), false); THREADS]);
                assert_eq!(first.join().unwrap(), Ok(2));
            });
            assert_eq!(race(|_| app.start().is_ok()), [true; THREADS]);
        });
    }

    #[test]
    fn racing_shutdowns_run_each_hook_once_in_order_and_one_at_a_time() {
        repeat(ROUNDS, || {
            let app = App::new(Ok(()));
            let app = app.start().unwrap();
            assert_eq!(app.events().take(), BUILT);
            race(|n| {
                // Staggered, to arrive at different hooks.
                thread::sleep(Duration::from_micros(200 * (n as u64 / 2)));
                app.shutdown();
            });
            assert_eq!(app.events().take(), CLOSED);
        });
    }

    #[test]
    fn racing_async_shutdowns_do_the_same() {
        repeat(ROUNDS, || {
            let app = Async::new(Ok(()));
            let app = block_on(app.start()).unwrap();
            assert_eq!(app.events().take(), BUILT);
            race(|_| block_on(app.shutdown()));
            assert_eq!(app.events().take(), CLOSED);
        });
    }

    /// Compiles only for a future that is `Send`. Polls it here, and finishes it on another thread.
    fn hand_over<F: Future<Output: Send> + Send>(future: F) -> F::Output {
        let mut future = pin!(future);
        assert!(poll_once(future.as_mut()).is_pending());
        thread::scope(|scope| scope.spawn(|| block_on(future)).join().unwrap())
    }

    #[test]
    fn the_start_and_shutdown_futures_are_send() {
        let app = Async::new(Ok(()));
        let started = hand_over(app.start()).unwrap();
        assert_eq!(started.events().take(), BUILT);
        hand_over(started.shutdown());
        assert_eq!(started.events().take(), CLOSED);
    }

    /// rustc proves `Send` for an enclosing future with its lifetimes erased, which is harder.
    #[test]
    fn so_is_a_future_that_awaits_them() {
        let events = hand_over(async {
            let app = Async::new(Ok(()));
            let started = app.start().await.unwrap();
            app.shutdown().await;
            started.events().take()
        });
        assert_eq!(events, [&BUILT[..], &CLOSED].concat());
    }

    #[test]
    fn a_static_container_starts_in_a_spawned_future() {
        wirewrap::container! {
            struct Global: Sync + 'static extends Services<'static> -> &'static str {
                override async cache: Cache<'static> = warm_slowly, dispose(async flush);
            }
        }
        static APP: Global = Global::new(Ok(()));

        let events = hand_over(async {
            let started: &'static Global<Started> = APP.start().await.unwrap();
            started.shutdown().await;
            started.events().take()
        });
        assert_eq!(events, [&BUILT[..], &CLOSED].concat());
    }
}

mod composed {
    use super::*;

    trait Sink: Sync {
        fn name(&self) -> &'static str;
    }

    impl Sink for &'static str {
        fn name(&self) -> &'static str {
            self
        }
    }

    struct Ticket(u32);
    struct Desk<'a>(&'a (dyn Deferred<Ticket> + Sync), &'a (dyn Deferred<&'a String> + Sync));
    struct Handler<'a>(&'a String, &'a usize);

    wirewrap::partial! {
        struct Office<'a>: Sync {
            events: Events = Events::default;
            list sinks: dyn Sink;
            named console: &'static str = |events: &Events| events.note("console", "console"), into(sinks);
            named file: &'static str = |events: &Events| events.note("file", "file"), into(sinks);
            issued: AtomicU32 = AtomicU32::default;
            transient ticket: Ticket = |issued: &AtomicU32| Ticket(issued.fetch_add(1, SeqCst));
            archive: String = |events: &Events| events.note("archive", "archive".to_owned());
            deferred tickets: Ticket as dyn Deferred<Ticket> + Sync;
            deferred later: &'a String as dyn Deferred<&'a String> + Sync;
            desk: Desk<'a> = Desk;
        }
    }

    wirewrap::container! {
        struct App<'a>: Sync extends Office<'a> {
            named override file: &'static str = |events: &Events| events.note("mock", "mock"), into(sinks);
            named input extra: &'static str, into(sinks);
        }
    }

    wirewrap::container! {
        struct Request<'a, 'p> {
            parent app: &'p App<'p>;
            inherit archive: &'a String;
            input id: usize;
            handler: Handler<'a> = Handler;
        }
    }

    wirewrap::container! {
        struct Session<'a, 'p>: Sync {
            parent app: &'p App<'p>;
            inherit events: &'a Events;
            inherit archive: &'a String;
            length: usize = |events: &Events, archive: &String| events.note("length", archive.len());
        }
    }

    wirewrap::container! {
        struct Local {
            number: u8 = || 1;
        }
    }

    assert_impl_all!(App<'static>: Send, Sync, Unpin);
    assert_impl_all!(Session<'static, 'static>: Send, Sync);
    assert_impl_all!(Desk<'static>: Send, Sync);
    assert_impl_all!(wirewrap::Graph: Send, Sync);
    // A feature makes nothing `Sync` that did not ask to be.
    assert_impl_all!(Local: Send);
    assert_not_impl_any!(Local: Sync);
    assert_not_impl_any!(Request<'static, 'static>: Sync);

    #[test]
    fn racing_threads_get_one_list_with_the_override_in_its_place() {
        repeat(ROUNDS, || {
            let app = App::new("extra");
            let lists = race(|n| {
                // Some threads enter by a member.
                (n % 2 == 0).then(|| app.file());
                app.sinks()
            });
            assert!(lists.iter().all(|&list| ptr::eq(list, app.sinks())));
            assert_eq!(lists[0].iter().map(|sink| sink.name()).collect::<Vec<_>>(), ["console", "mock", "extra"]);
            assert_eq!(app.events().sorted(), ["console", "mock"]);
        });
    }

    #[test]
    fn deferred_handles_are_called_from_many_threads() {
        repeat(ROUNDS, || {
            let app = App::new("extra");
            race(|_| app.desk());
            assert!(app.events().take().is_empty());

            let desk = app.desk();
            let (mut tickets, archives): (Vec<_>, Vec<_>) = race(|_| (desk.0.get().0, desk.1.get())).into_iter().unzip();
            tickets.sort_unstable();
            assert!(tickets.into_iter().eq(0..THREADS as u32) && archives.iter().all(|&archive| ptr::eq(archive, app.archive())));
            assert_eq!(app.events().take(), ["archive"]);
        });
    }

    #[test]
    fn each_thread_has_its_own_child_of_one_parent() {
        repeat(ROUNDS, || {
            let app = App::new("extra");
            race(|id| {
                let request = Request::new(&app, id);
                assert!(ptr::eq(request.handler().0, app.archive()) && *request.handler().1 == id);
            });
            assert_eq!(app.events().take(), ["archive"]);
        });
    }

    #[test]
    fn threads_share_a_child_and_enter_by_it_or_by_its_parent() {
        repeat(ROUNDS, || {
            let app = App::new("extra");
            let session = Session::new(&app);
            assert_eq!(race(|n| if n % 2 == 0 { *session.length() } else { app.archive().len() }), [7; THREADS]);
            assert_eq!(app.events().take(), ["archive", "length"]);
        });
    }
}
