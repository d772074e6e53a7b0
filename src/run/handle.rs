//! What a partial's `Handle` asks of the container behind it.

use alloc::sync::Arc;

use crate::api::ProvidedBy;

/// A partial that has a handle.
pub trait Erased {
    /// A trait object, with [`Hands`] for each key.
    type Host: ?Sized;
}

/// [`ProvidedBy`] with the container as `Self`, and with `()` for a binding that is not on offer.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not provide `{Key}`, which the partial's `Handle` offers",
    label = "cannot become the handle",
    note = "it must be a started container, without a lifetime, that extends the partial and omits none of its `arc` bindings"
)]
pub trait Hands<Key> {
    fn hand(&self) -> Key;
}

#[diagnostic::do_not_recommend]
impl<Container, T: ProvidedBy<Container> + ?Sized> Hands<Arc<T>> for Container {
    #[inline]
    fn hand(&self) -> Arc<T> {
        T::provided_by(self)
    }
}

#[diagnostic::do_not_recommend]
impl<Container> Hands<()> for Container {
    fn hand(&self) {}
}
