//! Nothing that a container does allocates, as counted by the global allocator.

#[path = "support/executor.rs"]
mod executor;

use std::cell::Cell;
use std::fmt::{self, Write};
use std::hint::black_box;

use executor::{block_on, pause};
use wirewrap::{Deferred, StartError};

#[path = "support/counting.rs"]
mod counting;

use counting::ALLOCATIONS;

fn allocations(action: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    action();
    ALLOCATIONS.get() - before
}

#[track_caller]
fn without_allocating(action: impl FnOnce()) {
    assert_eq!(allocations(action), 0, "allocations");
}

struct Buffer {
    bytes: [u8; 4096],
    length: usize,
}

impl Buffer {
    fn of(text: impl fmt::Display) -> Self {
        let mut buffer = Self { bytes: [0; 4096], length: 0 };
        write!(buffer, "{text}").unwrap();
        buffer
    }

    fn text(&self) -> &str {
        std::str::from_utf8(&self.bytes[..self.length]).unwrap()
    }
}

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}

trait Sensor: Sync {
    fn read(&self) -> u32;
}

struct Fixed(u32);

impl Sensor for Fixed {
    fn read(&self) -> u32 {
        self.0
    }
}

struct Pin(u8);
struct Led(Pin);
struct Sample(u32);
struct Sampler<'a>(&'a dyn Deferred<Sample>);

wirewrap::partial! {
    struct Board<'a> {
        input offset: u32;
        const gain: u8 = 2;
        list sensors: dyn Sensor;
        inside: Fixed = |offset: &u32, gain: u8| Fixed(offset * u32::from(gain)), into(sensors);
        alias main: dyn Sensor = inside;
        named outside: Fixed = || Fixed(0), into(sensors);
        transient sample: Sample = |sensors: &[&dyn Sensor]| Sample(sensors.iter().map(|sensor| sensor.read()).sum());
        move input pin: Pin;
        move led: Led = Led;
    }
}

wirewrap::container! {
    struct App<'a> extends Board<'a> {
        named override outside: Fixed = || Fixed(1), into(sensors);
        deferred samples: Sample;
        sampler: Sampler<'a> = Sampler;
    }
}

wirewrap::container! {
    struct Request<'a, 'p> {
        parent app: &'p App<'p>;
        inherit main: &'a dyn Sensor;
        shared input id: u32;
        total: u64 = |main: &dyn Sensor, id: u32| u64::from(main.read() + id);
    }
}

#[test]
fn the_counter_sees_a_constructor_that_allocates() {
    wirewrap::container! {
        struct Boxed {
            number: Box<u8> = || black_box(Box::new(1));
        }
    }
    let app = Boxed::new();
    assert_eq!([(); 2].map(|()| allocations(|| assert_eq!(**app.number(), 1))), [1, 0]);
}

#[test]
fn new_and_resolve() {
    without_allocating(|| {
        let app = App::new(black_box(10), Pin(4));
        assert_eq!((app.resolve::<&dyn Sensor>().read(), app.inside().0, app.outside().0), (20, 20, 1));
        assert_eq!((app.led().unwrap().0.0, app.led().is_none()), (4, true));
    });
}

#[test]
fn lists_and_deferred_handles() {
    without_allocating(|| {
        let app = App::new(black_box(10), Pin(4));
        assert_eq!((app.sampler().0.get().0, app.sample().0, app.sensors().len()), (21, 21, 2));
    });
}

#[test]
fn children() {
    without_allocating(|| {
        let app = App::new(black_box(10), Pin(4));
        for id in 0..100 {
            assert_eq!(*Request::new(&app, id).total(), u64::from(20 + id));
        }
    });
}

struct Link<'a>(&'a Cell<u8>);
struct Session<'a>(&'a Link<'a>);

impl Link<'_> {
    fn close(&self) {
        self.0.set(self.0.get() + 1);
    }
}

fn log_in<'a>(link: &'a Link<'a>, accept: bool) -> Result<Session<'a>, &'static str> {
    if accept { Ok(Session(link)) } else { Err("refused") }
}

wirewrap::partial! {
    struct Network<'a> -> &'static str {
        shared input closed: &'a Cell<u8>;
        shared input accept: bool;
        eager link: Link<'a> = Link, dispose(Link::close);
        try session: Session<'a> = log_in, dispose(|session| session.0.close());
    }
}

#[test]
fn start_and_shutdown_and_a_start_that_fails() {
    wirewrap::container! {
        struct Modem<'a> extends Network<'a> -> &'static str {}
    }
    without_allocating(|| {
        let closed = Cell::new(0);
        Modem::new(&closed, true).start().unwrap().shutdown();
        assert_eq!(closed.take(), 2);

        let error = Modem::new(&closed, false).start().unwrap_err();
        assert_eq!((Buffer::of(error).text(), closed.get()), ("`session` failed to start: refused", 1));
    });
}

#[test]
fn async_start_and_shutdown() {
    async fn log_in_slowly<'a>(link: &'a Link<'a>, accept: bool) -> Result<Session<'a>, &'static str> {
        pause().await;
        log_in(link, accept)
    }
    async fn log_out(session: &Session<'_>) {
        pause().await;
        session.0.close();
    }
    wirewrap::container! {
        struct Modem<'a> extends Network<'a> -> &'static str {
            override async try session: Session<'a> = log_in_slowly, dispose(async log_out);
        }
    }
    without_allocating(|| {
        let closed = Cell::new(0);
        block_on(async { Modem::new(&closed, true).start().await.unwrap().shutdown().await });
        assert_eq!(closed.take(), 2);

        let error = block_on(Modem::new(&closed, false).start()).unwrap_err();
        assert_eq!((error, closed.get()), (StartError::Failed { binding: "session", cause: "refused" }, 1));
    });
}

#[test]
fn printing_the_graph_and_the_container() {
    without_allocating(|| {
        assert!(Buffer::of(App::GRAPH).text().contains("-> inside, outside"));
        for drawing in [Buffer::of(App::GRAPH.dot()), Buffer::of(App::GRAPH.mermaid())] {
            assert!(drawing.text().contains("sampler") && drawing.text().contains("->"));
        }
        assert!(Buffer::of(format_args!("{:?}", App::new(0, Pin(0)))).text().contains("sampler: not built"));
    });
}

wirewrap::partial! {
    struct Radio<'a> -> &'static str {
        mut buffer: [u8; 2] = || [1, 2];
        (shared low: u8, move high: u16) = |buffer: &mut [u8; 2], more: u16| (buffer[0], more), with(_, 300);
        try run check = |low: u8| if low == 1 { Ok(()) } else { Err("wrong") };
        level: Fixed = |high: u16| Fixed(high.into()), after(check), dispose(try |_| Err("stuck"));
    }
}

#[test]
fn patterns_steps_lent_storage_and_a_hook_that_fails() {
    wirewrap::container! {
        struct Lazy<'a> extends Radio<'a> -> &'static str {}
    }
    wirewrap::container! {
        struct Whole<'a>: Eager extends Radio<'a> -> &'static str {}
    }
    without_allocating(|| {
        let (mut lazy, mut whole) = (Lazy::new(), Whole::new());
        let (lazy, parts) = (lazy.start().unwrap(), whole.start().ok().unwrap());
        assert_eq!((lazy.level().0, parts.level.0), (300, 300));
        for error in [lazy.shutdown().unwrap_err(), parts.shutdown.run().unwrap_err()] {
            assert_eq!(Buffer::of(error).text(), "`level` failed to shut down: stuck");
        }
    });
}

#[cfg(feature = "alloc")]
#[test]
fn an_arc_binding_allocates_once_and_its_list_once_for_each_use() {
    wirewrap::container! {
        struct Counted {
            arc list sensors: dyn Sensor;
            arc inside: Fixed as dyn Sensor = Fixed, with(1), into(sensors);
        }
    }
    let app = Counted::new();
    assert_eq!([(); 2].map(|()| allocations(|| assert_eq!(app.resolve::<std::sync::Arc<dyn Sensor>>().read(), 1))), [1, 0]);
    assert_eq!([(); 2].map(|()| allocations(|| assert_eq!(black_box(app.sensors()).len(), 1))), [1, 1]);
}

/// On some other systems, the standard library's `Mutex` allocates on first use.
#[cfg(all(any(feature = "std", feature = "critical-section"), target_os = "linux"))]
#[test]
fn a_sync_container() {
    use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

    wirewrap::container! {
        struct Shared<'a>: Sync extends Board<'a> {
            eager closed: AtomicBool = AtomicBool::default, dispose(|closed| closed.store(true, SeqCst));
        }
    }
    without_allocating(|| {
        let app = Shared::new(black_box(10), Pin(4));
        let app = app.start();
        assert_eq!((app.sample().0, app.led().unwrap().0.0), (20, 4));
        app.shutdown();
        assert!(app.closed().load(SeqCst));
    });
}
