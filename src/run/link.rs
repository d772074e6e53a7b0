//! The value behind a `deferred` handle.

use crate::api::Deferred;

/// What the handle points at: the way back to the container that holds it.
pub struct Link<Scope, Key>(pub Scope, pub fn(Scope) -> Key);

impl<Scope: Copy, Key> Deferred<Key> for Link<Scope, Key> {
    fn get(&self) -> Key {
        (self.1)(self.0)
    }
}
