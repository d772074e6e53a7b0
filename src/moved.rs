//! `move` bindings: values that leave the container once.
//!
//! The graph check allows one consumer. What is left for run time is a consumer that panicked
//! and is tried again, and an accessor that is called twice.

use crate::cell::Guarded;

/// Takes the value of a `move input`, or of a `move` binding that `start` has built.
pub fn take<T>(cell: &impl Guarded<Value = Option<T>>) -> Option<T> {
    cell.with(Option::take)
}

/// Stores the value of a `move` binding that `start` has just built.
pub fn put<T>(cell: &impl Guarded<Value = Option<T>>, value: T) {
    drop(cell.with(|slot| slot.replace(value)));
}

/// Builds a lazy `move` binding unless it has been built before. A constructor that panics has
/// built nothing, so it may be tried again.
pub fn build_once<T, Flag: Guarded<Value = bool>>(built: &Flag, build: impl FnOnce() -> T) -> Option<T> {
    struct Undo<'a, Flag: Guarded<Value = bool>>(&'a Flag);

    impl<Flag: Guarded<Value = bool>> Drop for Undo<'_, Flag> {
        fn drop(&mut self) {
            self.0.with(|built| *built = false);
        }
    }

    if built.with(|built| core::mem::replace(built, true)) {
        return None;
    }
    let undo: Undo<'_, Flag> = Undo(built);
    let value: T = build();
    core::mem::forget(undo);
    Some(value)
}

/// Hands a moved value to its consumer.
pub fn consume<T>(value: Option<T>, name: &'static str) -> T {
    value.unwrap_or_else(|| gone(name))
}

#[cold]
fn gone(name: &str) -> ! {
    panic!("the `move` binding `{name}` is gone: an earlier attempt to build its consumer took it")
}

/// Whether a constructor takes a `move` binding.
pub struct Consumed<const YES: bool>;

/// Guards the accessor of a `move` binding. The lifetime keeps the bound from being checked
/// before somebody calls the accessor.
#[diagnostic::on_unimplemented(
    message = "this `move` binding already has its one consumer",
    label = "a second consumer",
    note = "another binding's constructor takes the value: get it from that binding"
)]
pub trait Unconsumed<'call> {}

#[diagnostic::do_not_recommend]
impl Unconsumed<'_> for Consumed<false> {}
