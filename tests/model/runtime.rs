//! The library that the generated programs use: services that print what happens to them.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::marker::PhantomData;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::pin::pin;
pub use std::rc::Rc;
pub use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use wirewrap::{Binding, Graph, ShutdownError, StartError};
pub use wirewrap::{Deferred, Started};

thread_local! {
    static COUNTS: RefCell<HashMap<&'static str, u32>> = RefCell::default();
    static FAILING: Cell<&'static str> = const { Cell::new("") };
    static PANICKING: Cell<&'static str> = const { Cell::new("") };
    static REFUSING: RefCell<Vec<&'static str>> = RefCell::default();
    static WATCHING: Cell<bool> = const { Cell::new(false) };
    static WATCHED: Cell<&'static [&'static str]> = const { Cell::new(&[]) };
    static ALIVE: Cell<i32> = const { Cell::new(0) };
}

/// A value's identity: the binding that made it, and how many that had made by then.
#[derive(Clone, Copy)]
pub struct Mark(pub &'static str, pub u32);

/// A mark that is counted until it is dropped.
pub struct Token(Mark);

impl Token {
    fn new(mark: Mark) -> Self {
        ALIVE.set(ALIVE.get() + 1);
        Self(mark)
    }
}

impl Drop for Token {
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
        if WATCHING.get() || WATCHED.get().contains(&&*self.show()) {
            println!("drop {}", self.show());
        }
    }
}

pub fn watch_drops(watching: bool) {
    WATCHING.set(watching);
    WATCHED.take();
}

/// For when other values are dropped too, at times that nothing promises.
pub fn watch_drops_of(marks: &'static [&'static str]) {
    WATCHED.set(marks);
}

pub struct Owned<const K: u32>(Token);
#[derive(Clone, Copy)]
pub struct Copied<const K: u32>(pub Mark);
pub struct Borrower<'a, const K: u32>(Token, pub Option<&'a dyn Service>);
pub struct Generic<T, const K: u32>(Token, PhantomData<fn() -> T>);

/// The element of an array.
pub struct Slot<const K: u32>(Token);

impl<const K: u32> Default for Slot<K> {
    fn default() -> Self {
        Self(Token::new(built(format!("slot{K}").leak(), &[])))
    }
}

pub fn slots<const K: u32, const N: usize>(mark: Mark) -> [Slot<K>; N] {
    std::array::from_fn(|_| Slot(Token::new(mark)))
}

/// The mark of a field of the struct that is made from `whole`.
pub fn field(name: &str, whole: Mark) -> Mark {
    Mark(format!("{name} of {}", whole.0).leak(), whole.1)
}

/// Shows the struct that has this field, which may be an array.
pub fn around(field: &dyn Show) -> String {
    field.show().rsplit_once(" of ").unwrap().1.trim_end_matches(']').into()
}

pub fn owned<const K: u32>(mark: Mark) -> Owned<K> {
    Owned(Token::new(mark))
}

pub fn borrower<const K: u32>(mark: Mark, held: Option<&dyn Service>) -> Borrower<'_, K> {
    Borrower(Token::new(mark), held)
}

pub fn generic<T, const K: u32>(mark: Mark) -> Generic<T, K> {
    Generic(Token::new(mark), PhantomData)
}

/// Declares the family that a case can give functions of its own.
#[macro_export]
macro_rules! local_service {
    () => {
        pub struct Local<const K: u32>(Owned<K>);

        impl<const K: u32> Service for Local<K> {}

        impl<const K: u32> Show for Local<K> {
            fn show(&self) -> String {
                self.0.show()
            }
        }
    };
}

/// A lone identifier to pass in `with`.
pub const BRACED: Mark = Mark("braced", 0);

pub trait Show {
    fn show(&self) -> String;
}

pub trait Service: Show + Send + Sync {}
pub trait Face<const K: u32>: Service {}

impl<T: Service, const K: u32> Face<K> for T {}

macro_rules! services {
    ($([$($parameter:tt)*] $service:ty;)*) => {$(
        impl<$($parameter)* const K: u32> Service for $service {}

        impl<$($parameter)* const K: u32> Show for $service {
            fn show(&self) -> String {
                self.0.show()
            }
        }
    )*};
}

services! {
    [] Owned<K>;
    [] Copied<K>;
    [] Slot<K>;
    [] Borrower<'_, K>;
    [T,] Generic<T, K>;
}

macro_rules! shows {
    ($([$($parameter:tt)*] $ty:ty, |$this:ident| $text:expr;)*) => {$(
        impl<$($parameter)*> Show for $ty {
            fn show(&self) -> String {
                let $this = self;
                $text
            }
        }
    )*};
}

shows! {
    [] Mark, |mark| format!("{}#{}", mark.0, mark.1);
    [] Token, |token| token.0.show();
    [] (), |_unit| "unused".into();
    [] bool, |flag| flag.to_string();
    [] u16, |number| number.to_string();
    [T: Show + ?Sized] &mut T, |value| T::show(value);
    [T: Show + ?Sized] &T, |value| T::show(value);
    [T: Show + ?Sized] Rc<T>, |value| T::show(value);
    [T: Show + ?Sized] Arc<T>, |value| T::show(value);
    [T: Show + ?Sized] Box<T>, |value| T::show(value);
    [T: Show] Option<T>, |value| value.as_ref().map_or("gone".into(), T::show);
    [T: Show] Vec<T>, |items| items[..].show();
    [T: Show, const N: usize] [T; N], |items| items[..].show();
    [T: Show] [T], |items| format!("[{}]", joined(items));
    [T: Show] dyn Deferred<T> + '_, |handle| format!("later {}", handle.get().show());
    [T: Show] dyn Deferred<T> + Sync + '_, |handle| format!("later {}", handle.get().show());
}

fn joined(items: &[impl Show]) -> String {
    items.iter().map(Show::show).collect::<Vec<_>>().join(", ")
}

pub fn given(site: &'static str) -> Mark {
    COUNTS.with_borrow_mut(|counts| Mark(site, *counts.entry(site).and_modify(|count| *count += 1).or_insert(1)))
}

pub fn built(site: &'static str, arguments: &[&dyn Show]) -> Mark {
    let arguments = joined(arguments);
    let mark = given(site);
    println!("build {}({arguments})", mark.show());
    if PANICKING.get() == site {
        // It prints nothing.
        resume_unwind(Box::new(site));
    }
    mark
}

/// The error of a constructor, of a partial, and of a container. Each converts into the later ones.
pub struct Cause(Mark);
pub struct PartError(Mark);
pub struct AppError(Mark);

macro_rules! conversions {
    ($($from:ident -> $to:ident),*) => {$(
        impl From<$from> for $to {
            fn from(error: $from) -> Self {
                Self(error.0)
            }
        }
    )*};
}

conversions!(Cause -> PartError, Cause -> AppError, PartError -> AppError);

pub fn fail_at(site: &'static str) {
    FAILING.set(site);
}

pub fn panic_at(site: &'static str) {
    PANICKING.set(site);
}

/// From now on, every constructor succeeds.
pub fn mend() {
    FAILING.take();
    PANICKING.take();
}

pub fn tried(site: &'static str, arguments: &[&dyn Show]) -> Result<Mark, Cause> {
    let mark = built(site, arguments);
    if FAILING.get() == site { Err(Cause(mark)) } else { Ok(mark) }
}

pub fn step<T: Show, const N: usize>(value: T) -> T {
    println!("then {N} of {}", value.show());
    value
}

pub fn pass<T, const N: usize>(parts: T) -> T {
    println!("then {N} of the parts");
    parts
}

pub fn close(value: &dyn Show) {
    println!("dispose {}", value.show());
}

/// A hook that notices if it is run for the value of an override.
pub fn close_own(site: &str, value: &dyn Show) {
    assert!(value.show().starts_with(&format!("{site}#")), "the hook of {site} was given {}", value.show());
    close(value);
}

pub async fn flush(value: &dyn Show) {
    pause().await;
    close(value);
}

pub fn refuse_to_close(site: &'static str) {
    REFUSING.with_borrow_mut(|sites| sites.push(site));
}

pub fn try_close(value: &dyn Show) -> Result<(), Cause> {
    close(value);
    let is_own = |site: &&str| value.show().starts_with(&format!("{site}#"));
    REFUSING.with_borrow(|sites| sites.iter().copied().find(is_own)).map_or(Ok(()), |site| Err(Cause(Mark(site, 0))))
}

pub async fn try_flush(value: &dyn Show) -> Result<(), Cause> {
    pause().await;
    try_close(value)
}

/// Is pending once.
pub async fn pause() {
    let mut paused = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// Drops a future that has been pending `polls` times, after doing something else `meanwhile`.
pub fn cancel(future: impl Future, polls: usize, meanwhile: impl FnOnce()) {
    let mut future = pin!(future);
    for _ in 0..polls {
        assert!(future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
    }
    meanwhile();
}

pub fn say(what: &str, value: &dyn Show) {
    let value = value.show();
    println!("{what} = {value}");
}

pub fn try_start<T>(result: Result<T, impl Into<StartError<AppError>>>) -> Option<T> {
    let result = result.map_err(Into::into);
    match &result {
        Ok(_) => println!("start: Running"),
        Err(error @ StartError::Failed { binding, cause }) => {
            assert!(matches!(error.parts(), (name, Some(same)) if name == *binding && std::ptr::eq(same, cause)));
            println!("start: `{binding}` failed in {}", cause.0.0);
        }
        Err(StartError::InProgress) => println!("start: InProgress"),
        Err(StartError::Aborted) => println!("start: Aborted"),
        Err(StartError::ShutDown) => println!("start: ShutDown"),
        Err(_) => println!("start: an error that the model does not know"),
    }
    result.ok()
}

/// Without an error type, a start that is refused panics.
pub fn must_start<T>(start: impl FnOnce() -> T) -> Option<T> {
    let started = catch_unwind(AssertUnwindSafe(start)).ok();
    println!("start: {}", if started.is_some() { "Running" } else { "panic" });
    started
}

pub fn try_shutdown(result: Result<(), ShutdownError<AppError>>) {
    match result {
        Ok(()) => println!("shutdown: clean"),
        Err(error) => println!("shutdown: `{}` failed in {}", error.binding, error.cause.0.0),
    }
}

pub fn print_graph(graph: Graph) {
    fn names(bindings: impl Iterator<Item = Binding>) -> String {
        bindings.map(Binding::name).collect::<Vec<_>>().join(", ")
    }

    for binding in graph.bindings().filter(|binding| binding.overridden_by().is_none() && !binding.is_omitted()) {
        println!(
            "graph {} ({}) -> {}; after {}",
            binding.name(),
            binding.kind(),
            names(binding.dependencies()),
            names(binding.after())
        );
    }
}

/// Runs one use of a case from fresh counts. Unless it `leaks` a container, it must drop all it made.
pub fn run(leaks: bool, body: fn() -> Option<()>) {
    COUNTS.take();
    mend();
    REFUSING.take();
    ALIVE.take();
    body();
    if !leaks {
        println!("not dropped: {}", ALIVE.get());
    }
}

/// Turns a deadlock into a failure.
pub fn watch() {
    std::thread::spawn(|| {
        std::thread::sleep(Duration::from_secs(120));
        eprintln!("the program is stuck");
        std::process::exit(1);
    });
}
