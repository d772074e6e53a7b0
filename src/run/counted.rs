//! The pointers of `arc` and `rc` bindings.

pub use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
pub use alloc::sync::Arc;
pub use alloc::vec::Vec;

use crate::check::inject::Built;

impl<Item> super::list::Items for Vec<Item> {
    type Item = Item;
}

/// A list of pointers: what the parent has, and then the members that are present.
#[inline]
pub fn joined<Item, const N: usize>(mut list: Vec<Item>, members: [Option<Item>; N]) -> Vec<Item> {
    list.reserve_exact(N);
    list.extend(members.into_iter().flatten());
    list
}

/// A binding's function, with its result put behind a pointer.
#[inline(always)]
pub fn counting<Pointer: From<T>, Scope, T, E>(
    function: impl FnOnce(Scope) -> Built<T, E>,
) -> impl FnOnce(Scope) -> Built<Pointer, E> {
    #[inline(always)]
    move |scope| {
        let Built(value, edges): Built<T, E> = function(scope);
        Built(Pointer::from(value), edges)
    }
}
