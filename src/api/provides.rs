//! What any type can offer to a child container.

/// Lets any type be the parent of a container, by offering `Key` to `inherit`.
///
/// Implement it once for each type on offer. A container made by [`container!`](crate::container)
/// can be a parent without it, and implements it for the key of each `arc` and `rc` binding that is
/// not `named`.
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
pub trait Provides<'a, Key> {
    /// Returns the value. It is called each time that the child injects it.
    fn provide(&'a self) -> Key;
}
