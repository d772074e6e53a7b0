//! Services and tools that the tests share.

use std::cell::RefCell;

pub use crate::executor::{block_on, pause, poll_once};

thread_local! {
    static EVENTS: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

/// Records that something happened on this thread, which is this test.
pub fn note(event: &'static str) {
    EVENTS.with_borrow_mut(|events| events.push(event));
}

/// Records an event and returns the value: a constructor that leaves a trace.
pub fn noted<T>(event: &'static str, value: T) -> T {
    note(event);
    value
}

/// The events since the last call.
pub fn events() -> Vec<&'static str> {
    EVENTS.take()
}

pub trait Logger {
    fn name(&self) -> &'static str;
}

pub struct Console;

impl Logger for Console {
    fn name(&self) -> &'static str {
        "console"
    }
}

#[derive(Default)]
pub struct Recorder(pub std::cell::Cell<u32>);

impl Logger for Recorder {
    fn name(&self) -> &'static str {
        self.0.set(self.0.get() + 1);
        "recorder"
    }
}

/// The message with which `action` panics.
pub fn panic_of<T>(action: impl FnOnce() -> T) -> String {
    let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().expect("should have panicked");
    payload.downcast_ref::<String>().cloned().unwrap_or_else(|| payload.downcast_ref::<&str>().unwrap().to_string())
}
