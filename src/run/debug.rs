//! A container's `Debug` form, such as `App { logger: built, users: not built }`.

use core::fmt;

use crate::table::decl::Decl;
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

/// The form of a lazy container, as its declarations add to it.
pub struct Shown<'a, 'b> {
    fields: fmt::DebugStruct<'a, 'b>,
    decls: &'static [Decl],
    replaced: &'a [usize],
}

impl<'a, 'b> Shown<'a, 'b> {
    #[inline]
    pub fn new(out: &'a mut fmt::Formatter<'b>, container: &str) -> Self {
        Self { fields: debug(out, container), decls: &[], replaced: &[] }
    }

    /// Adds the records that have a replacement.
    #[inline]
    pub fn replaced(&mut self, decls: &'static [Decl], replaced: &'a [usize]) {
        (self.decls, self.replaced) = (decls, replaced);
        for &n in replaced {
            self.fields.field(without_raw_prefix(decls[n].name), &format_args!("replaced"));
        }
    }

    /// Adds the other singletons of one declaration. `names` has a word for each of the cells.
    #[inline]
    pub fn add(&mut self, names: &str, cells: &[&dyn Singleton]) {
        for (name, cell) in names.split_ascii_whitespace().zip(cells) {
            let is_replaced: bool = self.replaced.iter().any(|&n| self.decls[n].name == name);
            match cell.built() {
                Some(true) if !is_replaced => self.fields.field(without_raw_prefix(name), &format_args!("built")),
                Some(false) if !is_replaced => self.fields.field(without_raw_prefix(name), &format_args!("not built")),
                _ => continue,
            };
        }
    }

    #[inline]
    pub fn finish(&mut self) -> fmt::Result {
        self.fields.finish()
    }
}
