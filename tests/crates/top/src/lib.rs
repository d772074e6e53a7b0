//! The outermost partial. It does not depend on `base`.
#![no_std]

use middle::{Cache, Token};
pub use middle::{Empty, Named};

/// Takes the token, and the cache when it needs it.
pub struct Site<'a>(&'a dyn di::Deferred<&'a Cache<'a, char>>);

impl<'a> Site<'a> {
    const fn open(_: Token, cache: &'a dyn di::Deferred<&'a Cache<'a, char>>) -> Self {
        Self(cache)
    }

    /// What the cache says of itself.
    #[must_use]
    pub fn describe(&self) -> (&'static str, char) {
        self.0.get().describe()
    }
}

impl core::fmt::Debug for Site<'_> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.write_str("Site")
    }
}

mod wiring {
    use super::{Cache, Named, Site};

    di::partial! {
        /// Declared in a private module, and exported from the root.
        pub struct Web<'a> extends ::middle::Caching<'a, char> {
            needs key: char;
            deferred later: &'a Cache<'a, char>;
            /// The site.
            pub eager site: Site<'a> = Site::open;
            /// The cache, under another key.
            pub named alias front: dyn Named = cache;
        }
    }
}

pub use wiring::Web;

di::partial! {
    /// Passes on a partial of `base`.
    pub struct Network<'a> extends ::middle::Radio<'a> {
        omit sweep;
    }
}
