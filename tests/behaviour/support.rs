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

/// Notes its name when it is dropped.
#[derive(Debug)]
pub struct Loud<const N: usize>(pub &'static str);

impl<const N: usize> Drop for Loud<N> {
    fn drop(&mut self) {
        note(self.0);
    }
}

/// An error that says what it holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fault(pub &'static str);

impl std::fmt::Display for Fault {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(self.0)
    }
}

impl std::error::Error for Fault {}

/// The lines of a graph's text, without the container's name.
pub fn lines(graph: wirewrap::Graph) -> Vec<String> {
    graph.bindings().map(|binding| binding.to_string()).collect()
}

/// Runs a future on another thread, with the bounds of `tokio::spawn` and of an axum handler.
#[cfg(any(feature = "std", feature = "critical-section"))]
pub fn spawn<F: Future<Output: Send> + Send + 'static>(future: F) -> F::Output {
    std::thread::spawn(|| block_on(future)).join().unwrap()
}
