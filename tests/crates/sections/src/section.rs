//! One section for all threads, which can tell whether it is held and how often it was entered.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

static TAKEN: AtomicBool = AtomicBool::new(false);

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static ENTRIES: Cell<u32> = const { Cell::new(0) };
}

struct Counting;

critical_section::set_impl!(Counting);

// SAFETY: `TAKEN` admits one thread at a time, with sequentially consistent ordering, and `DEPTH` lets that thread nest.
unsafe impl critical_section::Impl for Counting {
    unsafe fn acquire() {
        ENTRIES.set(ENTRIES.get() + 1);
        if DEPTH.replace(DEPTH.get() + 1) == 0 {
            while TAKEN.swap(true, SeqCst) {
                std::thread::yield_now();
            }
        }
    }

    unsafe fn release((): ()) {
        if DEPTH.replace(DEPTH.get() - 1) == 1 {
            TAKEN.store(false, SeqCst);
        }
    }
}

/// Whether this thread is in the section.
pub fn held() -> bool {
    DEPTH.get() > 0
}

/// How often `action` enters the section.
pub fn entries<T>(action: impl FnOnce() -> T) -> u32 {
    let before = ENTRIES.get();
    action();
    ENTRIES.get() - before
}
