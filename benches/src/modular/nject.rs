//! The server with nject. The fields of one of its modules cannot use each other, so each layer of the graph is a module.
//! A test has its own copy of the layer with the fake. Settings are written in place, and failures unwrapped.

use super::model::{Argument, Binding, LITERAL, Model, Role};
use super::services::{self, Attributes};
use crate::source::each;

pub const ATTRIBUTES: Attributes = Attributes { service: inject, fake: "#[nject::injectable]\n" };

fn inject(model: &Model, binding: &Binding) -> String {
    let injected = binding.needs().filter(|&need| model.bindings[need].role == Role::Service);
    let parameters: String = each(injected, ", ", |need| services::parameter(model, Argument::Binding(need)));
    let arguments: String = each(&binding.arguments, ", ", |argument| match *argument {
        Argument::Literal => LITERAL.to_string(),
        Argument::Binding(need) if model.bindings[need].role == Role::Setting => need.to_string(),
        Argument::Binding(need) => format!("s{need}"),
    });
    let closure: String = if parameters.is_empty() { parameters } else { format!("|{parameters}| ") };
    format!("#[nject::inject({closure}Self::new({arguments}){})]\n", if binding.can_fail { ".unwrap()" } else { "" })
}

pub fn wiring(model: &Model, hosts: usize) -> String {
    let layers: Vec<Vec<usize>> = layers(model);
    let mut items: String = "use nject::{init, injectable, module, provider};\n\n".to_owned();
    for host in 0..hosts {
        let fake: Option<usize> = Model::faked_by(host);
        let mut names: Vec<String> = Vec::new();
        for (depth, layer) in layers.iter().enumerate() {
            let owner: usize = if fake.is_some_and(|n| layer.contains(&n)) { host } else { 0 };
            names.push(format!("Layer{depth}Of{owner}"));
            if owner == host {
                items += &module(model, &names[depth], layer, fake);
            }
        }
        items += &format!(
            "#[injectable]\n#[provider]\nstruct Host{host}(#[import] {});\n\n\
             fn host{host}() -> u32 {{\n    init! {{\n        let app: Host{host} = {};\n    }}\n    \
             black_box(app.provide::<{}>()).value()\n}}\n\n",
            names[layers.len() - 1],
            names.join(", "),
            model.key(model.root()),
        );
    }
    items
}

fn module(model: &Model, name: &str, layer: &[usize], fake: Option<usize>) -> String {
    let exports: String = each(layer, "", |&n| format!("#[export({}, self.s{n}.clone())]\n", model.key(n)));
    let fields: String = each(layer, "", |&n| {
        let ty: String = if fake == Some(n) { format!("Fake{n}") } else { model.concrete(n) };
        format!("    #[inject(|service: {ty}| Arc::new(service))]\n    s{n}: Arc<{ty}>,\n")
    });
    format!("#[injectable]\n#[module]\n{exports}struct {name} {{\n{fields}}}\n\n")
}

/// The services in groups, each of which needs only earlier groups.
fn layers(model: &Model) -> Vec<Vec<usize>> {
    let mut layers: Vec<Vec<usize>> = Vec::new();
    for binding in model.bindings.iter().filter(|binding| binding.role == Role::Service) {
        let deepest: Option<usize> = layers.iter().rposition(|layer| binding.needs().any(|need| layer.contains(&need)));
        match layers.get_mut(deepest.map_or(0, |depth| depth + 1)) {
            Some(layer) => layer.push(binding.n),
            None => layers.push(vec![binding.n]),
        }
    }
    layers
}
