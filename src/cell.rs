//! Where a container keeps its values: one family of cells for one thread, one for `Sync`.

use core::fmt;

use crate::graph::table::without_raw_prefix;

/// Gives a container its [`Storage`], whose type it could not name by itself.
pub trait Layout {
    /// 0, or an error if the container's first checks fail.
    const SOUND: usize;

    type Storage;
}

/// All that a container holds. Without `start` there is no phase, and without hooks no flags.
pub struct Storage<Cells, Phase, Hooks> {
    /// A tuple struct with a field for each record.
    pub cells: Cells,
    pub phase: Phase,
    pub hooks: Hooks,
}

/// A field as it is before anything has been built.
pub trait Empty {
    const EMPTY: Self;
}

/// The field of a binding that stores nothing, or was overridden.
impl Empty for () {
    const EMPTY: Self = ();
}

impl Empty for bool {
    const EMPTY: Self = false;
}

impl<T> Empty for Option<T> {
    const EMPTY: Self = None;
}

/// The field of a singleton.
pub trait Singleton {
    /// Whether it holds its value by now, unless the binding was overridden.
    fn built(&self) -> Option<bool>;
}

impl Singleton for () {
    #[inline]
    fn built(&self) -> Option<bool> {
        None
    }
}

/// A small value that changes behind a shared reference. `change` never runs a user's code.
pub trait Guarded {
    type Value: Default;

    fn with<R>(&self, change: impl FnOnce(&mut Self::Value) -> R) -> R;
}

macro_rules! cell_impls {
    () => {
        impl<T> super::Singleton for Once<T> {
            fn built(&self) -> Option<bool> {
                Some(self.get().is_some())
            }
        }

        impl<T: super::Empty> super::Empty for Lock<T> {
            const EMPTY: Self = lock(T::EMPTY);
        }
    };
}

/// The cells of a container that stays on one thread.
pub mod local {
    pub use core::cell::{Cell as Lock, OnceCell as Once};

    cell_impls!();

    pub const fn lock<T>(value: T) -> Lock<T> {
        Lock::new(value)
    }

    impl<T: Default> super::Guarded for Lock<T> {
        type Value = T;

        #[inline]
        fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
            let mut value: T = self.take();
            let result: R = change(&mut value);
            self.set(value);
            result
        }
    }
}

/// The cells of a container that threads share.
#[cfg(feature = "std")]
pub mod sync {
    use std::sync::PoisonError;
    pub use std::sync::{Mutex as Lock, OnceLock as Once};

    cell_impls!();

    pub const fn lock<T>(value: T) -> Lock<T> {
        Lock::new(value)
    }

    impl<T: Default> super::Guarded for Lock<T> {
        type Value = T;

        fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
            change(&mut self.lock().unwrap_or_else(PoisonError::into_inner))
        }
    }
}

/// The cells of a container that interrupts share.
#[cfg(all(feature = "critical-section", not(feature = "std")))]
pub mod sync {
    use core::cell::Cell;
    pub use once_cell::sync::OnceCell as Once;

    pub type Lock<T> = critical_section::Mutex<Cell<T>>;

    cell_impls!();

    pub const fn lock<T>(value: T) -> Lock<T> {
        Lock::new(Cell::new(value))
    }

    impl<T: Default> super::Guarded for Lock<T> {
        type Value = T;

        fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
            critical_section::with(|section| self.borrow(section).with(change))
        }
    }
}

/// Writes a container's `Debug` form, such as `App { logger: built, users: not built }`.
#[inline]
pub fn debug(out: &mut fmt::Formatter<'_>, container: &str, cells: &[(&str, Option<bool>)]) -> fmt::Result {
    let mut fields: fmt::DebugStruct<'_, '_> = out.debug_struct(without_raw_prefix(container));
    for &(name, built) in cells {
        let name: &str = without_raw_prefix(name);
        match built {
            Some(true) => fields.field(name, &format_args!("built")),
            Some(false) => fields.field(name, &format_args!("not built")),
            None => continue,
        };
    }
    fields.finish()
}

/// Compiles only if a container with the `Sync` header really is `Sync`.
pub const fn shared_between_threads<Container: Sync>(_: &Container) {}

/// Compiles only if a `Sync` container could hold the singleton.
pub const fn stored_between_threads<T: Send + Sync>() {}

/// The value of a binding that `start` has built.
#[inline(always)]
pub fn started<T>(value: Option<T>) -> T {
    match value {
        Some(value) => value,
        None => ruled_out(),
    }
}

/// Marks code that the compile-time checks have ruled out.
#[cold]
pub const fn ruled_out() -> ! {
    unreachable!()
}
