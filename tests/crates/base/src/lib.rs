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

    struct Chip<'a> {
        channel: u8,
        frame: &'a [u8],
    }

    impl<'a> Chip<'a> {
        fn new(buffer: &'a mut [u8], channel: u8) -> Self {
            buffer.fill(channel);
            Self { channel, frame: buffer }
        }
    }

    const CHANNEL: u8 = 11;

    wirewrap::partial! {
        /// Its struct, its constant and its steps are private.
        pub struct Radio<'a> {
            mut buffer: [u8; 2] as [u8] = || [0; 2];
            Chip { pub shared channel: u8, pub move frame: &'a [u8] }, with(_, { CHANNEL });
            run sweep = || unreachable!("every host omits this");
            /// The condition holds only in the host's crate.
            #[cfg_attr(feature = "extra", deprecated)]
            pub transient band: u16 = |channel: u8| 2350 + 5 * u16::from(channel);
        }
    }
}
