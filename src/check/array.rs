//! The default constructor of a `mut` array, which has no `new` of its own.
//!
//! rustc would suggest a trait with a `new` for every type that lacks one. So the choice is made by the type's text.
//! `tests/ui/storage_without_new.rs` pins it.

pub struct IsArray<const YES: bool>;

/// The type whose `new` makes a `T`.
pub trait Maker<T> {
    type Type;
}

impl<T> Maker<T> for IsArray<false> {
    type Type = T;
}

impl<T> Maker<T> for IsArray<true> {
    type Type = Filled<T>;
}

pub struct Filled<Array>(Array);

impl<T: Default, const N: usize> Filled<[T; N]> {
    #[inline(always)]
    #[allow(clippy::new_ret_no_self, reason = "it stands in for the array's")]
    pub fn new() -> [T; N] {
        core::array::from_fn(|_| T::default())
    }
}

/// Whether a type, in parentheses, is written as an array.
#[inline]
pub const fn is_array(ty: &str) -> bool {
    matches!(ty.as_bytes(), [b'(', b'[', ..])
}
