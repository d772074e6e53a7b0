//! The pointers of `arc` and `rc` bindings.

pub use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
pub use alloc::sync::Arc;
pub use alloc::vec::Vec;

impl<Item> super::list::Items for Vec<Item> {
    type Item = Item;
}
