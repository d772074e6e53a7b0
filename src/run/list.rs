//! Gathering the members of a list.

use crate::check::lookup::ruled_out;

/// What a list is injected as.
pub trait Items {
    type Item;
}

impl<Item> Items for &[Item] {
    type Item = Item;
}

/// The items of a list once each position has been filled.
#[inline]
pub fn gathered<T, const N: usize>(items: [Option<T>; N]) -> [T; N] {
    items.map(|item| item.unwrap_or_else(|| ruled_out()))
}

/// A `const` member, promoted to a static. If it is a reference, that is the item: rustc tries the
/// inherent method first. Otherwise the item is the reference to it. `tests/behaviour/lists.rs` pins it.
pub struct Promoted<'a, T>(pub &'a T);

impl<'r, T: ?Sized> Promoted<'_, &'r T> {
    #[inline(always)]
    pub fn item(self) -> &'r T {
        self.0
    }
}

pub trait ByValueConstant {
    type Item;

    fn item(self) -> Self::Item;
}

impl<'a, T> ByValueConstant for Promoted<'a, T> {
    type Item = &'a T;

    #[inline(always)]
    fn item(self) -> &'a T {
        self.0
    }
}

/// A member of a list of pointers. If it is an `Option`, rustc finds the inherent method first.
pub struct Member<T>(pub T);

impl<Pointer> Member<Option<Pointer>> {
    #[inline(always)]
    pub fn if_present(self) -> Option<Pointer> {
        self.0
    }
}

pub trait AlwaysJoins<Pointer> {
    fn if_present(self) -> Option<Pointer>;
}

impl<Pointer> AlwaysJoins<Pointer> for Member<Pointer> {
    #[inline(always)]
    fn if_present(self) -> Option<Pointer> {
        Some(self.0)
    }
}
