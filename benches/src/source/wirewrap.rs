//! Wiring with `container!` and `partial!`.

use std::collections::BTreeSet;

use super::services::Service;
use super::text::{each, wiring};

const PARTIAL: usize = 10;

pub fn flat(all: &[Service], bounds: &str) -> String {
    wiring(&container(&format!("<'a>{bounds}"), &bindings(all)), &resolve(all))
}

pub fn exclusive(all: &[Service]) -> String {
    wiring(&container("<'a>: Eager", &bindings(all)), &format!("    let mut app = App::new();\n{}", start(all)))
}

/// The static is lent as RTIC lends a local resource, since `run` is called once.
pub fn exclusive_static(all: &[Service]) -> String {
    wiring(
        &container(": Eager + 'static", &bindings(all).replace("'a", "'static")),
        &format!("    static mut APP: App = App::new();\n    let app = unsafe {{ &mut *&raw mut APP }};\n{}", start(all)),
    )
}

/// The services in runs of ten, each a partial that `needs` what it takes from the others.
pub fn partials(all: &[Service]) -> String {
    let count: usize = all.len().div_ceil(PARTIAL);
    let partials: String = each(all.chunks(PARTIAL).enumerate(), "", |(k, own)| {
        let outside: BTreeSet<&(usize, String)> =
            own.iter().flat_map(|service| &service.needs).filter(|(need, _)| *need < own[0].n).collect();
        let needs: String = each(outside, "", |(need, ty)| format!("        needs s{need}: &'a {ty};\n"));
        format!("wirewrap::partial! {{\n    struct Part{k}<'a> {{\n{needs}{}    }}\n}}\n\n", bindings(own))
    });
    let header: String = format!("<'a> extends {}", each(0..count, ", ", |k| format!("Part{k}<'a>")));
    wiring(&(partials + &container(&header, "")), &resolve(all))
}

pub fn arcs(all: &[Service]) -> String {
    wiring(
        &container(": Sync", &each(all, "", |Service { n, .. }| format!("        arc s{n}: S{n} as dyn I{n};\n"))),
        &format!(
            "    let app = App::new();\n    crate::observe(&app, |app| app.resolve::<Arc<dyn I{}>>()).value()",
            all.len() - 1
        ),
    )
}

/// `header` goes on from `struct App`.
pub fn container(header: &str, bindings: &str) -> String {
    format!("wirewrap::container! {{\n    struct App{header} {{\n{bindings}    }}\n}}\n")
}

fn bindings(services: &[Service]) -> String {
    each(services, "", |Service { n, ty, .. }| format!("        s{n}: {ty} = S{n}::new;\n"))
}

fn resolve(all: &[Service]) -> String {
    format!("    let app = App::new();\n    crate::observe(&app, |app| app.resolve::<&S{}>()).value", all.len() - 1)
}

fn start(all: &[Service]) -> String {
    format!("    crate::observe(app.start().s{}, |root| root).value", all.len() - 1)
}
