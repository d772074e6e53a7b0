//! The keys that a container `Provides`, as the supertraits of two trait objects.
//!
//! With an impl for each key, rustc would compare every impl with every other, and it cannot tell a partial's types
//! apart quickly. Supertraits may overlap, so one impl serves all keys.

pub trait Lists<Key: ?Sized> {}

pub trait Routed<Key: ?Sized> {
    type Route;
}

/// The one impl through which a container or a handle answers for such keys.
pub trait Locates<Key, Whose = ()> {
    type Route;
}

/// Asks `Routes` only about a key that `Self` lists. rustc crashes if it has to look for any other there, when it
/// compares the impl with one of the user's. `tests/behaviour/provided.rs` has such an impl.
pub trait Points<Key, Routes: ?Sized> {
    type Route;
}

#[diagnostic::do_not_recommend]
impl<Keys: Lists<Key> + ?Sized, Key, Routes: ?Sized> Points<Key, Routes> for Keys
where
    Routes: Routed<Key>,
{
    type Route = Routes::Route;
}
