//! The innermost of three partials, each in its own crate. Nothing here can be constructed from outside.
#![no_std]

/// Something that says what it is.
pub trait Named: core::fmt::Debug {
    /// What it is.
    fn name(&self) -> &'static str;
}

/// The real store.
#[derive(Clone, Copy, Debug)]
pub struct Disk(u32);

impl Disk {
    #[inline(never)]
    const fn mount(speed: u32) -> Self {
        Self(core::hint::black_box(speed))
    }
}

impl Named for Disk {
    fn name(&self) -> &'static str {
        if self.0 > 1 { "a fast disk that really spins" } else { "a slow disk" }
    }
}

/// Has its declaration away from the root.
pub mod wiring {
    use super::{Disk, Named};

    wirewrap::partial! {
        /// A store, and a list for hosts to add to.
        pub struct Storage<'a> {
            /// The first argument of each host's `new`.
            pub input size: u16;
            #[cfg(feature = "fast")]
            const speed: u32 = 100;
            #[cfg(not(feature = "fast"))]
            const speed: u32 = 1;
            #[cfg(feature = "extra")]
            input extra: char;
            /// Where things are kept.
            pub store: Disk as dyn Named = Disk::mount, into(parts), dispose(|disk| assert_ne!(disk.0, 0, "the disk was never mounted"));
            /// Everything with a name.
            pub list parts: dyn Named;
        }
    }
}
