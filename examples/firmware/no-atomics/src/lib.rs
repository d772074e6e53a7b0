//! thumbv6m has `Rc` and no `Arc`. The script `check` compiles this for it.
#![no_std]

extern crate alloc;

use alloc::{rc::Rc, vec::Vec};

pub trait Check {
    fn passes(&self) -> bool;
}

// The list is made for each use and not kept, so it does not keep the partial from being `Sync`.
wirewrap::partial! {
    pub struct Health: Sync {
        rc list checks: dyn Check;
        pub transient healthy: bool = |checks: Vec<Rc<dyn Check>>| checks.iter().all(|check| check.passes());
    }
}

impl Check for u8 {
    fn passes(&self) -> bool {
        *self > 0
    }
}

wirewrap::container! {
    pub struct Local extends Health {
        rc battery: u8 = || 80, into(checks);
    }
}

wirewrap::container! {
    pub struct Shared: Sync extends Health {}
}

pub fn healthy() -> bool {
    Local::new().healthy() && Shared::new().healthy()
}

#[cfg(feature = "arc-in-container")]
wirewrap::container! {
    pub struct Refused {
        arc battery: u8 = || 80;
    }
}

#[cfg(feature = "arc-in-partial")]
wirewrap::partial! {
    pub struct Refused: Sync {
        arc battery: u8 = || 80;
    }
}
