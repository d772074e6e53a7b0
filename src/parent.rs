//! What a child container can `inherit`, and from whom.

/// Lets any type be the parent of a container, by offering `Key` to `inherit`.
///
/// Implement it once for each type on offer. A container made by [`container!`](crate::container)
/// can be a parent without it.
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

pub(crate) mod internal {
    use super::Provides;
    use crate::fit::Given;
    use crate::lookup::{Bound, Keyed, Lookup, Place};
    use crate::resolve::Reusable;

    /// A reference to a parent, of either sort, that has `Key`.
    pub trait Offers<Key, Route> {
        type Use;

        fn offer(self) -> Key;
    }

    /// The route to what [`Provides`] offers.
    pub struct Foreign;

    #[diagnostic::do_not_recommend]
    impl<'a, Parent: Provides<'a, Key> + ?Sized, Key> Offers<Key, Foreign> for &'a Parent {
        type Use = ();

        #[inline(always)]
        fn offer(self) -> Key {
            self.provide()
        }
    }

    #[diagnostic::do_not_recommend]
    impl<Container: Lookup<Key, Keyed<Bound<Route>>>, Key, Route> Offers<Key, Bound<Route>> for Container {
        type Use = <Container::At as Place>::Use;

        #[inline(always)]
        fn offer(self) -> Key {
            self.get()
        }
    }

    /// `Self` is a type that the child can inherit from `Parent`, whose own lifetimes are in `Key`.
    #[diagnostic::on_unimplemented(
        message = "missing binding: cannot inherit `{Self}`, which the parent `{Parent}` does not provide",
        label = "not in the parent",
        note = "write the type as the parent injects it, such as `&'p T` for a singleton; a `move` binding cannot be inherited, and a parent passes on from its own parent only what it inherits itself",
        note = "a parent is a reference to a container that has started, or to a type that implements `wirewrap::Provides`"
    )]
    pub trait Inherited<Parent, Key, Route> {
        fn inherit(parent: Parent) -> Key;
    }

    #[diagnostic::do_not_recommend]
    impl<Written, Parent: Offers<Key, Route, Use: Reusable>, Key, Route> Inherited<Parent, Key, Route> for Written {
        #[inline(always)]
        fn inherit(parent: Parent) -> Key {
            parent.offer()
        }
    }

    impl<Parent, Key> Given<Parent, Key> {
        /// The caller shortens the result's lifetimes, which only code that knows the type can do.
        #[inline(always)]
        pub fn inherited<Written: Inherited<Parent, Key, Route>, Route>(self) -> Key {
            Written::inherit(self.0)
        }
    }
}
