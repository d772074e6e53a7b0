//! The start of an `Eager` container is `Send` if its values are. That takes no `: Sync`, and so no feature.

use std::cell::Cell;
use std::pin::pin;
use std::thread;

use crate::support::*;

/// Polls it here, and finishes it on another thread.
fn hand_over<F: Future<Output: Send> + Send>(future: F) -> F::Output {
    let mut future = pin!(future);
    assert!(poll_once(future.as_mut()).is_pending());
    thread::scope(|scope| scope.spawn(|| block_on(future)).join().unwrap())
}

struct Uart<'a>(&'a u32, &'a mut [u8]);

async fn dial(uart: &Uart<'_>, pin: Cell<u8>) -> Result<Cell<u16>, Fault> {
    pause().await;
    if *uart.0 == 0 { Err(Fault("no carrier")) } else { Ok(Cell::new(u16::from(pin.get()) + uart.1.len() as u16)) }
}

async fn drain(_: &Uart<'_>) {
    pause().await;
}

// The cells are only moved, so they need not be `Sync`.
wirewrap::partial! {
    struct Modem<'a> -> Fault {
        input baud: u32;
        move input pin: Cell<u8>;
        move spare: Cell<i8> = || Cell::new(-1);
        uart: Uart<'a> = Uart, with(_, mut buffer: [u8; 4]), dispose(async drain);
        try async move line: Cell<u16> = dial, after(spare);
        async run settle = pause, after(line);
    }
}

#[test]
fn with_its_own_bindings() {
    wirewrap::container! {
        struct App: Eager {
            move input pin: Cell<u8>;
            baud: u32 = || 9600;
            async run settle = pause;
            move line: Cell<u16> = |pin: Cell<u8>| Cell::new(pin.get().into());
        }
    }
    let mut app = App::new();
    let parts = hand_over(app.start(Cell::new(2)));
    assert_eq!((*parts.baud, parts.line.get()), (9600, 2));
}

#[test]
fn with_a_partial_storage_try_after_and_an_async_hook() {
    wirewrap::container! { struct App<'a>: Eager extends Modem<'a> -> Fault {} }
    let line = |baud| {
        hand_over(async {
            match App::new().start(baud, Cell::new(2)).await {
                Ok(parts) => Ok((parts.line.get(), parts.spare.get())),
                Err(failure) => Err(failure.binding),
            }
        })
    };
    assert_eq!((line(9600), line(0)), (Ok((6, -1)), Err("line")));
}

#[test]
fn a_static_one_starts_in_a_spawned_task() {
    wirewrap::container! {
        struct App: Eager + 'static extends Modem<'static> -> Fault {
            override baud: u32 = || 300;
            mut scratch: [u8; 2];
        }
    }
    let task = async { Box::leak(Box::new(App::new())).start(Cell::new(1)).await.ok().map(|parts| parts.line.get()) };
    assert_eq!(thread::spawn(|| block_on(task)).join().unwrap(), Some(5));
}

#[test]
fn so_it_is_with_drop() {
    wirewrap::container! {
        struct App: Eager + Drop {
            move sensor: Cell<u8> = || Cell::new(1), after(rail);
            move rail: Cell<u16> = || Cell::new(2);
            log: String = String::new, dispose(|_| ());
            async run settle = pause;
        }
    }
    assert_eq!(hand_over(async { App::new().start().await.sensor.get() }), 1);
}

#[test]
fn a_start_whose_values_are_not_send_still_runs_on_its_own_thread() {
    wirewrap::container! {
        struct App: Eager {
            count: Cell<u8> = Cell::default;
            async move local: std::rc::Rc<u8> = async |count: &Cell<u8>| (count.get() + 1).into();
        }
    }
    assert_eq!(*block_on(App::new().start()).local, 1);
}
