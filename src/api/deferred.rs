//! The handle that a `deferred` binding injects.

/// Makes a transient, or resolves a singleton, when called instead of when injected.
///
/// `deferred queries: Query<'a>;` is injected as `&'a dyn Deferred<Query<'a>>`, which is `Copy`
/// and two words long. Closures implement this trait, so a service that takes such a handle can
/// be tested without a container.
///
/// ```
/// use wirewrap::Deferred;
///
/// struct Ticket(u8);
/// struct Desk<'a>(&'a dyn Deferred<Ticket>);
///
/// wirewrap::container! {
///     struct App<'a> {
///         transient ticket: Ticket = || Ticket(1);
///         deferred tickets: Ticket;
///         desk: Desk<'a> = Desk;
///     }
/// }
///
/// assert_eq!(App::new().desk().0.get().0, 1);
/// assert_eq!(Desk(&|| Ticket(2)).0.get().0, 2);
/// ```
pub trait Deferred<Key> {
    /// Returns what a constructor that took `Key` would have been given.
    fn get(&self) -> Key;
}

impl<Key, F: Fn() -> Key> Deferred<Key> for F {
    fn get(&self) -> Key {
        self()
    }
}
