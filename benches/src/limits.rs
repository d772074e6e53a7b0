//! The ratios that `--strict` allows. Each is a little above the measured one, so that a regression fails.

#[derive(Clone, Copy)]
pub struct ByShape {
    pub firmware: f64,
    pub server: f64,
}

// rustc's instructions, to those of a first check of the whole program with `let`s and one host.

/// A test's host in a crate of its own.
pub const FURTHER_HOST: ByShape = ByShape { firmware: 10.45, server: 5.85 };
/// The same, when it extends one partial that gathers the others.
pub const GATHERED_HOST: ByShape = ByShape { firmware: 10.7, server: 5.9 };
/// The partials and one host.
pub const ONE_HOST: ByShape = ByShape { firmware: 29.0, server: 19.6 };
/// The partials and six hosts, after an edit.
pub const EDITED: ByShape = ByShape { firmware: 20.6, server: 13.0 };

// rustc's instructions, to other things.

/// 300 bindings in partials, to 30.
pub const GROWTH: ByShape = ByShape { firmware: 11.2, server: 11.7 };
/// A flat container, to hand-lazy.
pub const FLAT_CHECK: f64 = 5.55;
/// One binding of a flat container, to one of the smallest that is counted.
pub const FLAT_GROWTH: f64 = 1.12;

// Instructions at run time.

/// Resolving again, to the same by hand.
pub const WARM: f64 = 1.0;
/// Building a lazy, `Sync` or `arc` container, to the same by hand.
pub const COLD: f64 = 1.01;
/// Building the mixed container, to the same by hand.
pub const COLD_MIXED: f64 = 1.05;
/// Starting an `Eager` container, to `let`s.
pub const COLD_EAGER: f64 = 1.01;

// Sizes.

/// The code of partials and one host, to `let`s.
pub const CODE: ByShape = ByShape { firmware: 1.14, server: 1.87 };
/// Flash and RAM of a lazy container, to hand-lazy.
pub const LAZY_SIZE: f64 = 1.03;
/// Flash and RAM of the mixed container, to the same by hand.
pub const MIXED_SIZE: f64 = 1.21;
/// Flash of an `Eager` container in a static, to `let`s.
pub const EAGER_STATIC_FLASH: f64 = 1.31;
/// Flash of an `Eager` container on the stack, to `let`s.
pub const EAGER_STACK_FLASH: f64 = 1.33;
/// RAM of either, to `let`s.
pub const EAGER_RAM: f64 = 1.08;
/// The flash that larger rooms add to `new`, to what each room has grown. One that is copied from flash adds 1.
pub const ROOM_FLASH: f64 = 0.05;

// The stack of a debug build for one large value, to `let`. One more copy of the value fails each.

/// A singleton or a `mut` binding in an `Eager` container.
pub const DEBUG_STACK: f64 = 4.0;
/// A `move` binding there.
pub const DEBUG_STACK_MOVE: f64 = 10.0;
/// A `try` binding there.
pub const DEBUG_STACK_TRY: f64 = 4.4;
/// A singleton in a lazy container.
pub const DEBUG_STACK_LAZY: f64 = 5.1;
