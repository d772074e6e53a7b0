//! The library of the programs that `modules` and `lending` generate: values that spell out how they were made.

use std::cell::{Cell, RefCell};
use std::pin::pin;
pub use std::rc::Rc;
pub use std::sync::Arc;
use std::task::{Context, Poll, Waker};

pub use wirewrap::Started;

thread_local! {
    static EVENTS: RefCell<Vec<String>> = RefCell::default();
    static FAILING: Cell<&'static str> = const { Cell::new("") };
}

pub trait Spell: Send + Sync {
    fn spell(&self) -> String;
}

pub trait Face<const K: usize>: Spell {}

#[derive(Clone)]
pub struct Term<const K: usize> {
    pub text: String,
}

impl<const K: usize> Term<K> {
    pub fn of(text: &str) -> Self {
        Self { text: text.into() }
    }

    /// Leaves a borrower's label on the value, and gives what it was before.
    pub fn touch(&mut self, label: &str) -> String {
        let touched = format!("{}+{label}", self.text);
        std::mem::replace(&mut self.text, touched)
    }
}

impl<const K: usize> Spell for Term<K> {
    fn spell(&self) -> String {
        self.text.clone()
    }
}

impl<const K: usize, const J: usize> Face<J> for Term<K> {}

pub fn joined(texts: impl Iterator<Item = String>) -> String {
    format!("[{}]", texts.collect::<Vec<_>>().join(" "))
}

pub fn make<const K: usize>(label: &str, arguments: &[String]) -> Term<K> {
    let text = format!("{label}({})", arguments.join(" "));
    note(text.clone());
    Term { text }
}

pub fn note(event: String) {
    EVENTS.with_borrow_mut(|events| events.push(event));
}

/// Prints what has happened since the last call. The terms show the order, as far as it is promised.
pub fn report(heading: &str) {
    let mut events = EVENTS.take();
    events.sort();
    println!("{heading}: {}", events.join(", "));
}

pub fn times_listed(graph: wirewrap::Graph, name: &str, partial: Option<&str>) -> usize {
    graph.bindings().filter(|binding| binding.name() == name && binding.partial() == partial).count()
}

pub const ITEM: &str = "item";

pub fn quote(text: &str) -> String {
    format!("'{text}'")
}

pub struct Refusal(&'static str);

#[derive(Debug)]
pub struct Failure(pub &'static str);

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self(refusal.0)
    }
}

pub fn fail_at(label: &'static str) {
    FAILING.set(label);
    EVENTS.take();
}

pub fn checked(text: &str, label: &'static str) -> Result<String, Refusal> {
    if FAILING.get() == label { Err(Refusal(label)) } else { Ok(text.into()) }
}

pub fn finish<T>(future: impl Future<Output = T>) -> T {
    let Poll::Ready(value) = pin!(future).poll(&mut Context::from_waker(Waker::noop())) else { panic!("nothing here waits") };
    value
}
