//! Wiring with the published containers, each in the way that its documentation gives for singletons.

use super::services::{self, Service};
use super::text::{Source, each, wiring};

pub fn nject(all: &[Service], layers: &[Vec<usize>]) -> Source {
    let services: String = services::module(all, "use nject::inject;\n", |service| {
        format!("{}\n{}", inject(service, &service.parameters()), service.definition())
    });
    let member = |n: usize| [String::new(), format!("#[export]\n    s{n}: {}", all[n].ty)];
    let root: String = format!("app.provide::<&S{}>()).value", all.len() - 1);
    Source { services, wiring: modules(layers, "<'a>", member, &root), deep: true }
}

pub fn nject_arcs(all: &[Service], layers: &[Vec<usize>]) -> Source {
    let services: String = services::module(all, "use nject::inject;\npub use std::sync::Arc;\n", |service| {
        format!("{}\n{}", inject(service, &service.arc_parameters()), service.arc_definition())
    });
    // An `Arc` is a foreign type, which a module has to export on its struct.
    let member = |n: usize| {
        [
            format!("#[export(Arc<dyn I{n}>, self.s{n}.clone())]\n"),
            format!("#[inject(|s: S{n}| Arc::new(s))]\n    s{n}: Arc<S{n}>"),
        ]
    };
    let root: String = format!("app.provide::<Arc<dyn I{}>>()).value()", all.len() - 1);
    Source { services, wiring: modules(layers, "", member, &root), deep: true }
}

/// The attribute that has nject call a service's constructor.
fn inject(service: &Service, parameters: &str) -> String {
    match service.needs.len() {
        0 => "#[inject(Self::new())]".to_owned(),
        _ => format!("#[inject(|{parameters}| Self::new({}))]", service.arguments("", "")),
    }
}

/// nject shares the exported fields of a module. Those of one module cannot use each other, so
/// each layer of the graph is a module, and `init!` builds them in turn. `member` gives a
/// service's attribute on its module, and its field.
fn modules(layers: &[Vec<usize>], lifetime: &str, member: impl Fn(usize) -> [String; 2], root: &str) -> String {
    let layer = |k: usize| if k == 0 { "Layer0".to_owned() } else { format!("Layer{k}{lifetime}") };
    let modules: String = each(0..layers.len(), "\n", |k| {
        let fields: String = each(&layers[k], "", |&n| format!("    {},\n", member(n)[1]));
        let exports: String = each(&layers[k], "", |&n| member(n)[0].clone());
        format!("#[injectable]\n#[module]\n{exports}struct {} {{\n{fields}}}\n", layer(k))
    });
    let provider: String = format!("#[injectable]\n#[provider]\nstruct App{lifetime}(#[import] {});\n", layer(layers.len() - 1));
    wiring(
        &format!("use nject::{{init, injectable, module, provider}};\n\n{modules}\n{provider}"),
        &format!(
            "    init! {{\n        let app: App = {};\n    }}\n    crate::observe(&app, |app| {root}",
            each(0..layers.len(), ", ", layer),
        ),
    )
}

/// shaku's components hold each other as `Arc<dyn Interface>`. Its derive calls no constructor, so
/// they compute their numbers when asked, after the counts have ended.
pub fn shaku(all: &[Service]) -> Source {
    let imports: &str = "use shaku::{Component, Interface};\nuse std::sync::{Arc, OnceLock};\n";
    let services: String = services::module(all, imports, |service @ Service { n, .. }| {
        let fields: String =
            each(&service.needs, "", |(need, _)| format!("    #[shaku(inject)]\n    s{need}: Arc<dyn I{need}>,\n"));
        let value: String = service.value(|need| format!("self.s{need}.value()"));
        format!(
            "#[derive(Component)]\n#[shaku(interface = I{n})]\n\
             pub struct S{n} {{\n{fields}    #[shaku(default)]\n    value: OnceLock<u32>,\n}}\n\n{}",
            service.interface("Interface", &format!("*self.value.get_or_init(|| {value})"))
        )
    });
    let components: String = each(all, ", ", |service| format!("S{}", service.n));
    let wiring: String = wiring(
        &format!("shaku::module! {{\n    App {{\n        components = [{components}],\n        providers = []\n    }}\n}}\n"),
        &format!(
            "    let app = App::builder().build();\n    crate::observe(&app, shaku::HasComponent::<dyn I{}>::resolve).value()",
            all.len() - 1
        ),
    );
    Source { services, wiring, deep: true }
}

/// teloc takes `#[inject]` on each constructor, and `add_singleton`.
pub fn teloc(all: &[Service]) -> Source {
    let services: String = services::module(all, "use teloc::inject;\n", |service| {
        format!("{}\n#[inject]\n{}", service.structure(), service.constructor())
    });
    let singletons: String = each(all, "", |service| format!("\n        .add_singleton::<S{}>()", service.n));
    let wiring: String = wiring(
        "use teloc::{Resolver, ServiceProvider};\n",
        &format!(
            "    let app = ServiceProvider::new(){singletons};\n    crate::observe(&app, |app| -> &S{} {{ app.resolve() }}).value",
            all.len() - 1
        ),
    );
    Source { services, wiring, deep: true }
}
