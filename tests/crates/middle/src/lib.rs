//! A generic partial over that of `base`.
#![no_std]

pub use base::Named;
pub use base::wiring::Radio;
use base::wiring::Storage;

/// Uses the store.
#[derive(Debug)]
pub struct Cache<'a, K>(&'a dyn Named, K);

impl<'a, K: Copy> Cache<'a, K> {
    const fn over(store: &'a dyn Named, key: K) -> Self {
        Self(store, key)
    }

    /// The name of its store, and its key.
    pub fn describe(&self) -> (&'static str, K) {
        (self.0.name(), self.1)
    }
}

impl<K: core::fmt::Debug> Named for Cache<'_, K> {
    fn name(&self) -> &'static str {
        "cache"
    }
}

/// Can be used once.
#[derive(Debug)]
#[allow(missing_copy_implementations)]
pub struct Token(());

/// A size of zero.
#[derive(Clone, Copy, Debug)]
pub struct Empty(());

const fn issue(size: u16) -> Result<Token, Empty> {
    if size == 0 { Err(Empty(())) } else { Ok(Token(())) }
}

di::partial! {
    /// Declared at the root of its crate.
    pub struct Caching<'a, K> extends Storage<'a> -> Empty where K: Copy + core::fmt::Debug {
        needs key: K;
        /// Joins a list from another crate.
        pub cache: Cache<'a, K> = Cache::over, into(parts);
        try move token: Token = |size: &u16| issue(*size);
    }
}
