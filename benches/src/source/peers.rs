//! Wiring with the published containers, each in the way that its documentation gives for singletons.

use super::{Service, Source, each, services, wiring};

/// nject shares the exported fields of a module. Those of one module cannot borrow each other, so
/// each layer of the graph is a module, and `init!` builds them in turn.
pub fn nject(all: &[Service], layers: &[Vec<usize>]) -> Source {
    let services: String = services::module(all, "use nject::inject;\n", |service| {
        let make: String = match service.needs.len() {
            0 => "Self::new()".to_owned(),
            _ => format!("|{}| Self::new({})", service.parameters(), service.arguments("", "")),
        };
        format!("#[inject({make})]\n{}", service.definition())
    });
    let layer = |k: usize| if k == 0 { "Layer0".to_owned() } else { format!("Layer{k}<'a>") };
    let modules: String = each(0..layers.len(), "\n", |k| {
        let fields: String = each(&layers[k], "", |&n| format!("    #[export]\n    s{n}: {},\n", all[n].ty));
        format!("#[injectable]\n#[module]\nstruct {} {{\n{fields}}}\n", layer(k))
    });
    let provider: String = format!("#[injectable]\n#[provider]\nstruct App<'a>(#[import] {});\n", layer(layers.len() - 1));
    let wiring: String = wiring(
        &format!("use nject::{{init, injectable, module, provider}};\n\n{modules}\n{provider}"),
        &format!(
            "    init! {{\n        let app: App = {};\n    }}\n    crate::observe(&app, |app| app.provide::<&S{}>()).value",
            each(0..layers.len(), ", ", layer),
            all.len() - 1,
        ),
    );
    Source { services, wiring, deep: true }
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
            "pub trait I{n}: Interface {{\n    fn value(&self) -> u32;\n}}\n\n\
             #[derive(Component)]\n#[shaku(interface = I{n})]\n\
             pub struct S{n} {{\n{fields}    #[shaku(default)]\n    value: OnceLock<u32>,\n}}\n\n\
             impl I{n} for S{n} {{\n    fn value(&self) -> u32 {{\n        *self.value.get_or_init(|| {value})\n    }}\n}}\n"
        )
    });
    let components: String = each(all, ", ", |service| format!("S{}", service.n));
    let wiring: String = wiring(
        &format!("shaku::module! {{\n    App {{\n        components = [{components}],\n        providers = []\n    }}\n}}\n"),
        &format!(
            "    let app = App::builder().build();\n    crate::observe(&app, shaku::HasComponent::<dyn I{}>::resolve_ref).value()",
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
