//! Where a container keeps its values: one family of cells for one thread, one for `Sync`.

use core::mem::forget;

use crate::check::lookup::ruled_out;

/// A field as it is before anything has been built.
pub trait Empty: Sized {
    const EMPTY: Self;

    /// The same without a constant, which would be copied from flash with all the room for its value.
    #[inline(always)]
    fn empty() -> Self {
        Self::EMPTY
    }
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

    #[inline(always)]
    fn empty() -> Self {
        None
    }
}

impl<T: Empty, const N: usize> Empty for [T; N] {
    const EMPTY: Self = [T::EMPTY; N];
}

/// A small value that changes behind a shared reference. `change` never runs a user's code.
pub trait Guarded {
    type Value: Default;

    fn with<R>(&self, change: impl FnOnce(&mut Self::Value) -> R) -> R;

    #[inline]
    fn exchange(&self, value: Self::Value) -> Self::Value {
        self.with(|held| core::mem::replace(held, value))
    }
}

/// What every family has, given its `Once` and `Lock`, and a name for its storage.
macro_rules! family {
    ($Storage:ident) => {
        use crate::check::{inject::Built, lookup::Reached};

        /// All that a container holds. Without `start` there is no phase, and without hooks no flags.
        pub struct $Storage<Cells, Phase, Hooks> {
            /// A tuple struct with a field for each record.
            pub cells: Cells,
            pub phase: Phase,
            pub hooks: Hooks,
        }

        /// A call, because a constant would also zero the room for the value.
        #[inline(always)]
        pub const fn once<T>() -> Once<T> {
            Once::new()
        }

        /// The value of a lazy singleton. A closure in its accessor would be one more body to check.
        #[inline(always)]
        pub fn lazy<Root, Scope: Reached<Root>, T, E>(
            cell: &Once<T>,
            root: Root,
            function: impl FnOnce(Scope) -> Built<T, E>,
        ) -> &T {
            cell.get_or_init(move || function(Scope::from_root(root)).0)
        }

        impl<T> crate::run::debug::Singleton for Once<T> {
            fn built(&self) -> Option<bool> {
                Some(self.get().is_some())
            }
        }

        impl<T> super::Empty for Once<T> {
            const EMPTY: Self = Once::new();
        }

        impl<T: super::Empty> super::Empty for Lock<T> {
            const EMPTY: Self = lock(T::EMPTY);

            #[inline(always)]
            fn empty() -> Self {
                lock(T::empty())
            }
        }
    };
}

/// The cells of a container that stays on one thread.
pub mod local {
    pub use core::cell::{Cell as Lock, OnceCell as Once};

    // rustc's error about sharing such a container cannot be reworded, but it does name this type.
    family!(AddSyncToTheHeader);
    pub use AddSyncToTheHeader as Storage;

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

        #[inline(always)]
        fn exchange(&self, value: T) -> T {
            self.replace(value)
        }
    }
}

/// The cells of a container that threads share.
#[cfg(feature = "std")]
pub mod sync {
    use std::sync::PoisonError;
    pub use std::sync::{Mutex as Lock, OnceLock as Once};

    family!(Storage);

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

    use once_cell::sync::OnceCell;

    pub type Lock<T> = critical_section::Mutex<Cell<T>>;

    /// Holds the critical section while it is filled. `once_cell` does not if any crate in the build
    /// enables its feature `std`, and an interrupt could then wait for ever for the code under it.
    pub struct Once<T>(OnceCell<T>);

    impl<T> Once<T> {
        const fn new() -> Self {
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

    family!(Storage);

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

/// Ends the filling of a cell that is known to be empty. Because a failure does not return, the
/// optimiser knows from here on what the cell holds.
#[inline(always)]
pub fn filled<T>(result: Result<(), T>) {
    if let Err(value) = result {
        forget(value);
        ruled_out();
    }
}

/// Has a constant evaluated, for the sake of its errors.
pub const fn evaluated<T>(constant: T) {
    forget(constant);
}
