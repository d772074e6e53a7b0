//! The two families of cells: one for a single thread, and one for a container that is `Sync`.

use core::mem::forget;

use super::debug::Singleton;
use super::fate::Fate;
use crate::check::lookup::ruled_out;

/// A field as it is before anything has been built.
pub trait Empty: Sized {
    const EMPTY: Self;

    /// The same without a constant, which would be copied from flash with all the room for its value.
    /// `.ci/sizes` guards the size.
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

/// A cell that is filled at most once, behind a shared reference.
pub trait Written<T> {
    fn get(&self) -> Option<&T>;
    fn set(&self, value: T) -> Result<(), T>;
    fn get_or_init(&self, build: impl FnOnce() -> T) -> &T;
}

pub trait Family: 'static {
    type Once<T>: Written<T>;
    type Lock<T: Empty + Default>: Guarded<Value = T> + Empty;

    /// A [`Once`](Self::Once) that takes no room if `F` says that its record is replaced.
    type Kept<F: Fate, T>: Empty + Singleton;
    /// The same for a lock round an `Option`.
    type Slot<F: Fate, T>: Empty;

    fn kept<F: Fate, T>(cell: &Self::Kept<F, T>) -> Option<&Self::Once<T>>;
    fn slot<F: Fate, T>(cell: &Self::Slot<F, T>) -> Option<&Self::Lock<Option<T>>>;
}

/// What every family has, given its `Once` and `Lock`, and a name for its storage.
macro_rules! family {
    ($Storage:ident) => {
        use super::{Empty, Fate, Singleton, Written};

        pub enum Family {}

        /// All that a container holds. Without `start` there is no phase, and without hooks no flags.
        pub struct $Storage<Cells, Phase, Hooks> {
            pub cells: Cells,
            pub phase: Phase,
            pub hooks: Hooks,
        }

        /// A call, because a constant would also zero the room for the value. `.ci/sizes` guards the size.
        #[inline(always)]
        pub const fn once<T>() -> Once<T> {
            Once::new()
        }

        #[inline(always)]
        pub const fn slot<T>() -> Lock<Option<T>> {
            lock(None)
        }

        impl<T> Written<T> for Once<T> {
            #[inline(always)]
            fn get(&self) -> Option<&T> {
                self.get()
            }

            #[inline(always)]
            fn set(&self, value: T) -> Result<(), T> {
                self.set(value)
            }

            #[inline(always)]
            fn get_or_init(&self, build: impl FnOnce() -> T) -> &T {
                self.get_or_init(build)
            }
        }

        impl<T> Singleton for Once<T> {
            fn built(&self) -> Option<bool> {
                // Only the cell of a replaced binding has no room for a flag.
                (size_of::<Self>() != 0).then(|| self.get().is_some())
            }
        }

        impl<T> Empty for Once<T> {
            const EMPTY: Self = Once::new();

            #[inline(always)]
            fn empty() -> Self {
                Once::new()
            }
        }

        impl<T: Empty> Empty for Lock<T> {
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

    pub use crate::run::moved::local_made as made;

    // rustc's error about sharing such a container cannot be reworded, but it does name this type.
    // `tests/ui/static_without_sync.rs` pins it.
    family!(AddSyncToTheHeader);
    pub use AddSyncToTheHeader as Storage;

    pub const fn lock<T>(value: T) -> Lock<T> {
        Lock::new(value)
    }

    /// A replaced record keeps its cell, with nothing that could fill it. So the `const fn` of a partial
    /// can make the cell by a call without knowing the fate.
    impl super::Family for Family {
        type Once<T> = Once<T>;
        type Lock<T: Empty + Default> = Lock<T>;
        type Kept<F: Fate, T> = Once<F::Payload<T>>;
        type Slot<F: Fate, T> = Lock<Option<F::Payload<T>>>;

        #[inline(always)]
        fn kept<F: Fate, T>(cell: &Self::Kept<F, T>) -> Option<&Once<T>> {
            F::once(cell)
        }

        #[inline(always)]
        fn slot<F: Fate, T>(cell: &Self::Slot<F, T>) -> Option<&Lock<Option<T>>> {
            F::slot(cell)
        }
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

        #[inline]
        fn exchange(&self, value: T) -> T {
            self.replace(value)
        }
    }
}

/// The cells of a container that threads or interrupts share.
#[cfg(any(feature = "std", feature = "critical-section"))]
pub mod sync {
    pub use super::constant::made;
    pub use crate::run::locks::{Lock, Once, lock};

    family!(Storage);

    impl super::Family for Family {
        type Once<T> = Once<T>;
        type Lock<T: Empty + Default> = Lock<T>;
        type Kept<F: Fate, T> = F::Watched<Once<T>>;
        type Slot<F: Fate, T> = F::Cell<Lock<Option<T>>>;

        #[inline(always)]
        fn kept<F: Fate, T>(cell: &Self::Kept<F, T>) -> Option<&Once<T>> {
            F::watched(cell)
        }

        #[inline(always)]
        fn slot<F: Fate, T>(cell: &Self::Slot<F, T>) -> Option<&Lock<Option<T>>> {
            F::cell(cell)
        }
    }
}

/// Makes the cells of any family in a `const fn`.
pub mod constant {
    pub use self::{once as made, once as slot};

    #[inline(always)]
    pub const fn once<Cell: super::Empty>() -> Cell {
        Cell::EMPTY
    }
}

/// Makes the cells of an `Eager` start.
pub mod fresh {
    pub use self::{once as made, once as slot};

    #[inline(always)]
    pub fn once<Cell: super::Empty>() -> Cell {
        Cell::empty()
    }
}

/// A container with the `Sync` header really is `Sync`. rustc proves that once for an impl, and twice for a call.
pub trait SharedBetweenThreads: Sync {}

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
/// optimiser knows from here on what the cell holds. `.ci/counts` guards the cost.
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
