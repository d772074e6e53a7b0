//! Wiring as one would write it without a library.

use super::{Service, each, wiring};

/// A struct of `OnceCell`s with a method for each.
pub fn lazy(all: &[Service]) -> String {
    let root: usize = all.len() - 1;
    let fields: String = each(all, "", |Service { n, ty, .. }| format!("    s{n}: OnceCell<{ty}>,\n"));
    let empty: String = each(all, "", |Service { n, .. }| format!("            s{n}: OnceCell::new(),\n"));
    let accessors: String = each(all, "\n", |service @ Service { n, ty, .. }| {
        let make: String = match service.needs.len() {
            0 => format!("S{n}::new"),
            _ => format!("|| S{n}::new({})", service.arguments("self.", "()")),
        };
        format!("    fn s{n}(&'a self) -> &'a {ty} {{\n        self.s{n}.get_or_init({make})\n    }}\n")
    });
    let new: String = format!("    const fn new() -> Self {{\n        Self {{\n{empty}        }}\n    }}\n");
    wiring(
        &format!("use core::cell::OnceCell;\n\nstruct App<'a> {{\n{fields}}}\n\nimpl<'a> App<'a> {{\n{new}\n{accessors}}}\n"),
        &format!("    let app = App::new();\n    crate::observe(&app, |app| app.s{root}()).value"),
    )
}

/// A local variable for each service. There is no container, and nothing is ever checked.
pub fn eager(all: &[Service]) -> String {
    let locals: String =
        each(all, "", |service| format!("    let s{0} = S{0}::new({1});\n", service.n, service.arguments("&", "")));
    wiring("", &format!("{locals}    crate::observe(&s{}, |root| root).value", all.len() - 1))
}
