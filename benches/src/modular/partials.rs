//! Wiring with a `partial!` for each module, and a `container!` for each host.

use std::collections::BTreeSet;

use super::model::{Argument, Binding, LITERAL, MODULE, Model, Role, Shape};
use crate::source::each;

/// The partials, and what a host writes after `extends`.
pub struct Partials {
    pub items: String,
    extended: String,
}

impl Partials {
    /// `visibility` is empty, or ends with a space. With `gathered`, hosts extend one partial that extends the others.
    pub fn new(model: &Model, visibility: &str, gathered: bool) -> Self {
        let (lifetime, bounds): (&str, &str) = match model.shape {
            Shape::Firmware => ("<'a>", ""),
            Shape::Server => ("", ": Sync"),
        };
        let partial = |name: &str, extends: &str, lines: &str| {
            format!("wirewrap::partial! {{\n    {visibility}struct {name}{bounds}{extends} -> Fault {{\n{lines}    }}\n}}\n\n")
        };
        let names: Vec<String> = (0..model.bindings.len() / MODULE).map(|k| format!("Module{k}{lifetime}")).collect();
        let items: String =
            each(names.iter().zip(model.bindings.chunks(MODULE)), "", |(name, own)| partial(name, "", &lines(model, own)));
        let extended: String = names.join(", ");
        if !gathered {
            return Self { items, extended };
        }
        let whole: String = format!("Whole{lifetime}");
        Self { items: items + &partial(&whole, &format!(" extends {extended}"), ""), extended: whole }
    }

    /// The container, and the function that starts it.
    pub fn host(&self, model: &Model, host: usize) -> String {
        let (root, inputs): (usize, String) = (model.root(), each(model.inputs(), ", ", |n| model.given(&format!("S{n}"))));
        let (header, word, body): (&str, &str, String) = match model.shape {
            Shape::Firmware => (
                "<'a>: Eager",
                "",
                format!(
                    "let mut app = Host{host}::new();\n    app.start({inputs}).map_or(0, |parts| black_box(parts.s{root}).value)"
                ),
            ),
            Shape::Server => (
                ": Sync",
                "arc ",
                format!("Host{host}::new({inputs}).into_started().map_or(0, |app| black_box(app.s{root}()).value)"),
            ),
        };
        let fake: String = each(Model::faked_by(host), "", |n| format!("        override {word}s{n}: Fake{n} as dyn I{n};\n"));
        format!(
            "wirewrap::container! {{\n    struct Host{host}{header} extends {} -> Fault {{\n{fake}    }}\n}}\n\n\
             fn host{host}() -> u32 {{\n    {body}\n}}\n\n",
            self.extended
        )
    }
}

fn lines(model: &Model, own: &[Binding]) -> String {
    let needs: BTreeSet<usize> = own.iter().flat_map(Binding::needs).filter(|&need| need < own[0].n).collect();
    each(needs, "", |n| format!("        needs s{n}: {};\n", model.key(n)))
        + &each(own, "", |binding| format!("        {};\n", line(model, binding)))
}

fn line(model: &Model, binding @ Binding { n, .. }: &Binding) -> String {
    let words: &str = match (binding.role, binding.is_input, model.shape) {
        (Role::Setting, ..) => return format!("named const s{n}: u32 = {n}"),
        (Role::Service, true, _) => return format!("shared input s{n}: {}", model.key(*n)),
        (Role::Pin, true, _) => "move input ",
        (Role::Pin, false, _) => "move ",
        (Role::Service, false, Shape::Firmware) => "",
        (Role::Service, false, Shape::Server) => "arc ",
    };
    let entries: Vec<String> = Vec::from_iter(binding.arguments.iter().map(|argument| match *argument {
        Argument::Literal => LITERAL.to_string(),
        Argument::Binding(need) if model.bindings[need].role == Role::Setting => format!("s{need}"),
        Argument::Binding(_) => "_".to_owned(),
    }));
    format!(
        "{}{}{words}s{n}: {}{}{}",
        if *n == model.root() { "pub " } else { "" },
        if binding.can_fail { "try " } else { "" },
        model.concrete(*n),
        if binding.has_trait { format!(" as dyn I{n}") } else { String::new() },
        if entries.iter().all(|entry| entry == "_") { String::new() } else { format!(", with({})", entries.join(", ")) },
    )
}
