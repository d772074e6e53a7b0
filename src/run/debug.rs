//! A container's `Debug` form, such as `App { logger: built, users: not built }`.

use core::fmt;

use crate::table::text::without_raw_prefix;

/// The field of a singleton.
pub trait Singleton {
    /// Whether it holds its value by now, unless the binding was overridden.
    fn built(&self) -> Option<bool>;
}

impl Singleton for () {
    #[inline]
    fn built(&self) -> Option<bool> {
        None
    }
}

/// Opens the form.
#[inline]
pub fn debug<'a, 'b>(out: &'a mut fmt::Formatter<'b>, container: &str) -> fmt::DebugStruct<'a, 'b> {
    out.debug_struct(without_raw_prefix(container))
}

/// Adds the singletons of one declaration. `names` has a word for each of the cells.
#[inline]
pub fn show(fields: &mut fmt::DebugStruct<'_, '_>, names: &str, cells: &[&dyn Singleton]) {
    for (name, cell) in names.split_ascii_whitespace().map(without_raw_prefix).zip(cells) {
        match cell.built() {
            Some(true) => fields.field(name, &format_args!("built")),
            Some(false) => fields.field(name, &format_args!("not built")),
            None => continue,
        };
    }
}
