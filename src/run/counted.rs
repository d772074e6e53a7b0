//! The pointers of `arc` and `rc` bindings.

pub use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
pub use alloc::sync::Arc;
pub use alloc::vec::Vec;

use core::marker::PhantomData;

use crate::check::fit::Same;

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

/// The result `R` of the constructor of an `arc` or `rc` binding of type `T`: the value, or its pointer.
pub struct Counts<R, T: ?Sized>(pub R, pub PhantomData<fn(&T)>);

/// rustc tries this before [`AlreadyCounted`], so a result that nothing else settles is the value.
/// The test `a_generic_result_is_still_the_value` pins it.
impl<T> Counts<T, T> {
    #[inline(always)]
    pub fn pointer<Who: ?Sized, P: From<T>>(self) -> P {
        P::from(self.0)
    }
}

pub trait AlreadyCounted<R> {
    fn pointer<Who: ?Sized + ReturnsPointer<R, P>, P>(self) -> P;
}

impl<R, T: ?Sized> AlreadyCounted<R> for Counts<R, T> {
    #[inline(always)]
    fn pointer<Who: ?Sized + ReturnsPointer<R, P>, P>(self) -> P {
        Who::pointer(self.0)
    }
}

#[diagnostic::on_unimplemented(
    message = "the constructor returns `{R}`, but the binding expects `{Self}` or `{P}`",
    label = "declared as `{Self}`",
    note = "change the binding's type, or convert the result with `then(...)`; for a trait object, write `arc name: Impl as \
            dyn Trait`",
    note = "a binding is marked `try` if, and only if, its constructor returns a `Result`, and `async` if, and only if, it \
            returns a future"
)]
pub trait ReturnsPointer<R, P> {
    fn pointer(result: R) -> P;
}

#[diagnostic::do_not_recommend]
impl<Who: ?Sized, R, P> ReturnsPointer<R, P> for Who
where
    (): Same<R, P>,
{
    #[inline(always)]
    fn pointer(result: R) -> P {
        <()>::SAME(result)
    }
}
