//! Wiring with `container!` and `partial!`.

use std::collections::BTreeSet;

use super::{Service, each, wiring};

const MOST_PARTIALS: usize = 20;
const SMALLEST_PARTIAL: usize = 5;

pub fn flat(all: &[Service]) -> String {
    wiring(&container("", &bindings(all, "")), &run(all, "&app"))
}

pub fn eager(all: &[Service]) -> String {
    wiring(&container("", &bindings(all, "eager ")), &run(all, "app.start()"))
}

/// The services in runs of equal length, each a partial that `needs` what it takes from the others.
pub fn partials(all: &[Service]) -> String {
    let count: usize = (all.len() / SMALLEST_PARTIAL).clamp(1, MOST_PARTIALS);
    let partials: String = each(0..count, "", |k| {
        let own: &[Service] = &all[k * all.len() / count..(k + 1) * all.len() / count];
        let outside: BTreeSet<&(usize, String)> =
            own.iter().flat_map(|service| &service.needs).filter(|(need, _)| *need < own[0].n).collect();
        let needs: String = each(outside, "", |(need, ty)| format!("        needs s{need}: &'a {ty};\n"));
        format!("wirewrap::partial! {{\n    struct Part{k}<'a> {{\n{needs}{}    }}\n}}\n\n", bindings(own, ""))
    });
    let extends: String = format!(" extends {}", each(0..count, ", ", |k| format!("Part{k}<'a>")));
    wiring(&(partials + &container(&extends, "")), &run(all, "&app"))
}

fn container(extends: &str, bindings: &str) -> String {
    format!("wirewrap::container! {{\n    struct App<'a>{extends} {{\n{bindings}    }}\n}}\n")
}

fn bindings(services: &[Service], words: &str) -> String {
    each(services, "", |Service { n, ty, .. }| format!("        {words}s{n}: {ty} = S{n}::new;\n"))
}

fn run(all: &[Service], ready: &str) -> String {
    format!("    let app = App::new();\n    crate::observe({ready}, |app| app.resolve::<&S{}>()).value", all.len() - 1)
}
