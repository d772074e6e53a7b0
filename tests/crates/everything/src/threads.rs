//! The `Sync` headers, which need a feature of wirewrap.

use alloc::sync::Arc;

use ::di::Deferred;

use crate::services::{Label, Logger, Refused};

::di::partial! {
    /// Checks that its singletons can be shared.
    pub struct Counting: Sync + 'static {
        /// Every logger.
        pub list sinks: dyn Logger + Sync;
        label: Label = || Label("static"), into(sinks);
        /// Counted.
        pub shared count: Arc<u8> = || 3, then(Arc::new);
        /// Counted later.
        pub deferred later: Arc<u8> as dyn Deferred<Arc<u8>> + Sync;
    }
}

::di::container! {
    /// Can be a `static`.
    pub struct Global: Sync + 'static extends Counting -> Refused {
        move input seed: u16;
        /// Takes the seed.
        pub try total: u32 = |seed: u16, count: Arc<u8>| u32::from(seed).checked_mul(u32::from(*count)).ok_or(Refused), dispose(|_| ());
    }
}

/// The one instance.
pub static GLOBAL: Global = Global::new(14);

::di::container! {
    /// Can be lent to scoped threads.
    pub struct Local<'a>: Sync {
        /// Lent.
        pub mut scratch: u8 = || 0;
        (/** One half. */ pub left: u16, /** The other. */ pub move right: u32) = || (1, 2), after(label);
        /// Awaited.
        pub async label: Label = || core::future::ready(Label("local"));
    }
}

#[test]
fn a_static_container_is_shared_with_a_thread() {
    extern crate std;

    let global = GLOBAL.start().unwrap();
    let seen = std::thread::spawn(move || (*global.total(), *global.later().get(), global.sinks()[0].name()));
    assert_eq!(seen.join().unwrap(), (42, 3, "static"));
}
