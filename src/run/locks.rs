//! What the cells of a `Sync` container are made of, under each feature.

#[cfg(not(feature = "std"))]
pub use interrupts::*;
#[cfg(feature = "std")]
pub use threads::*;

#[cfg(feature = "std")]
mod threads {
    use std::sync::PoisonError;
    pub use std::sync::{Mutex as Lock, OnceLock as Once};

    pub const fn lock<T>(value: T) -> Lock<T> {
        Lock::new(value)
    }

    impl<T: Default> crate::run::cell::Guarded for Lock<T> {
        type Value = T;

        fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
            change(&mut self.lock().unwrap_or_else(PoisonError::into_inner))
        }
    }
}

#[cfg(not(feature = "std"))]
mod interrupts {
    use core::cell::Cell;

    use once_cell::sync::OnceCell;

    use crate::run::cell::Guarded;

    pub type Lock<T> = critical_section::Mutex<Cell<T>>;

    /// Holds the critical section while it is filled. `once_cell` does not if any crate in the build
    /// enables its feature `std`, and an interrupt could then wait for ever for the code under it.
    pub struct Once<T>(OnceCell<T>);

    impl<T> Once<T> {
        pub(in crate::run) const fn new() -> Self {
            Self(OnceCell::new())
        }

        #[inline]
        pub fn get(&self) -> Option<&T> {
            self.0.get()
        }

        pub fn set(&self, value: T) -> Result<(), T> {
            critical_section::with(|_| self.0.set(value))
        }

        #[inline]
        pub fn get_or_init(&self, build: impl FnOnce() -> T) -> &T {
            self.get().unwrap_or_else(|| critical_section::with(|_| self.0.get_or_init(build)))
        }
    }

    pub const fn lock<T>(value: T) -> Lock<T> {
        Lock::new(Cell::new(value))
    }

    impl<T: Default> Guarded for Lock<T> {
        type Value = T;

        fn with<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
            critical_section::with(|section| self.borrow(section).with(change))
        }
    }
}
