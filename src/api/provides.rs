//! What any type can offer to a child container.

/// Lets any type be the parent of a container, by offering `Key` to `inherit`.
///
/// Implement it once for each type on offer. A container made by [`container!`](crate::container)
/// can be a parent without it, and implements it for the key of each `arc` and `rc` binding that is
/// not `named`. Called as a method of a child, `provide` never gives the parent's value for a key that the child binds.
///
/// ```
/// struct Clock(u32);
/// struct Legacy {
///     clock: Clock,
/// }
///
/// impl<'a> wirewrap::Provides<'a, &'a Clock> for Legacy {
///     fn provide(&'a self) -> &'a Clock {
///         &self.clock
///     }
/// }
///
/// wirewrap::container! {
///     struct App<'a, 'p> {
///         parent legacy: &'p Legacy;
///         inherit clock: &'p Clock;
///         transient now: u32 = |clock: &Clock| clock.0;
///     }
/// }
///
/// assert_eq!(App::new(&Legacy { clock: Clock(7) }).now(), 7);
/// ```
///
/// Leave out the last parameter. Only children use it, to pass `provide` on to their parents.
pub trait Provides<'a, Key, Whose = ()> {
    /// Returns the value. It is called each time that the child injects it.
    fn provide(&'a self) -> Key;
}

/// [`Provides`] for an `Arc`, turned round so that it can be the bound of a type parameter.
///
/// ```
/// use std::sync::Arc;
///
/// wirewrap::container! {
///     struct App {
///         arc name: String = || "shop".into();
///     }
/// }
///
/// fn service<T: ?Sized + wirewrap::ProvidedBy<App>>(app: &App) -> Arc<T> {
///     T::provided_by(app)
/// }
///
/// assert_eq!(*service::<String>(&App::new()), "shop");
/// ```
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[diagnostic::on_unimplemented(
    message = "missing binding: `{Provider}` does not provide `Arc<{Self}>`",
    label = "needs `Arc<{Self}>`",
    note = "a started container and a partial's `Handle` provide their `arc` bindings that are not `named`"
)]
pub trait ProvidedBy<Provider> {
    /// Asks the provider for this service.
    fn provided_by(provider: &Provider) -> alloc::sync::Arc<Self>;
}

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[diagnostic::do_not_recommend]
impl<Provider: for<'a> Provides<'a, alloc::sync::Arc<T>>, T: ?Sized> ProvidedBy<Provider> for T {
    #[inline]
    fn provided_by(provider: &Provider) -> alloc::sync::Arc<T> {
        provider.provide()
    }
}
