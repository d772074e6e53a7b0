//! Wiring as one would write it without a library.

use super::services::Service;
use super::text::{each, wiring};

/// A local variable for each service. There is no container, and nothing is ever checked.
pub fn lets(all: &[Service]) -> String {
    let locals: String =
        each(all, "", |service| format!("    let s{0} = S{0}::new({1});\n", service.n, service.arguments("&", "")));
    wiring("", &format!("{locals}    crate::observe(&s{}, |root| root).value", all.len() - 1))
}

/// A struct of cells from `module`, with a method for each.
pub fn lazy(all: &[Service], module: &str, cell: &str) -> String {
    let cells: Vec<(String, String)> = all.iter().map(|service| (format!("s{}", service.n), service.ty.clone())).collect();
    let accessors: String = each(all, "\n", |service| accessor(service, &get_or_init(service)));
    wiring(
        &format!("use {module}::{cell};\n\n{}", app("<'a>", cell, &cells, &accessors)),
        &format!("    let app = App::new();\n    crate::observe(&app, |app| app.s{}()).value", all.len() - 1),
    )
}

/// A struct of `OnceLock<Arc<_>>`s, with a method for each.
pub fn arcs(all: &[Service]) -> String {
    let cells: Vec<(String, String)> = all.iter().map(|Service { n, .. }| (format!("s{n}"), format!("Arc<S{n}>"))).collect();
    let accessors: String = each(all, "\n", |service @ Service { n, .. }| {
        let make: String = format!("Arc::new(S{n}::new({}))", service.arguments("self.", "()"));
        format!("    fn s{n}(&self) -> Arc<S{n}> {{\n        Arc::clone(self.s{n}.get_or_init(|| {make}))\n    }}\n")
    });
    wiring(
        &format!("use std::sync::OnceLock;\n\n{}", app("", "OnceLock", &cells, &accessors)),
        &format!(
            "    let app = App::new();\n    crate::observe(&app, |app| -> Arc<dyn I{0}> {{ app.s{0}() }}).value()",
            all.len() - 1
        ),
    )
}

/// `struct App`, with a `cell` for each name and type in `cells`.
pub fn app(lifetime: &str, cell: &str, cells: &[(String, String)], methods: &str) -> String {
    let fields: String = each(cells, "", |(name, ty)| format!("    {name}: {cell}<{ty}>,\n"));
    let empty: String = each(cells, "", |(name, _)| format!("            {name}: {cell}::new(),\n"));
    let new: String = format!("    const fn new() -> Self {{\n        Self {{\n{empty}        }}\n    }}\n");
    format!("struct App{lifetime} {{\n{fields}}}\n\nimpl{lifetime} App{lifetime} {{\n{new}\n{methods}}}\n")
}

pub fn accessor(Service { n, ty, .. }: &Service, body: &str) -> String {
    format!("    fn s{n}(&'a self) -> &'a {ty} {{\n        {body}\n    }}\n")
}

pub fn get_or_init(service @ Service { n, .. }: &Service) -> String {
    match service.needs.len() {
        0 => format!("self.s{n}.get_or_init(S{n}::new)"),
        _ => format!("self.s{n}.get_or_init(|| S{n}::new({}))", service.arguments("self.", "()")),
    }
}
