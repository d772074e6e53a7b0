//! The fields of a container whose header has `Drop`.

use super::cell::Empty;

/// A tuple of fields, which `Plan` empties when it is dropped.
///
/// The destructor is here, and not on the container, so that only the lifetimes in the fields'
/// types have to outlive it, and not that of `&self`.
pub struct Dropped<Fields, Plan: Empties<Fields>> {
    pub fields: Fields,
    pub plan: Plan,
}

pub trait Empties<Fields> {
    fn empty(fields: &mut Fields);
}

impl<Fields, Plan: Empties<Fields>> Drop for Dropped<Fields, Plan> {
    fn drop(&mut self) {
        Plan::empty(&mut self.fields);
    }
}

pub fn clear<Field: Empty>(field: &mut Field) {
    *field = Field::empty();
}
