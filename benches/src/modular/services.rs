//! The services and their fakes. A service keeps its arguments, and the sum of their values and its own number.

use super::model::{Argument, Binding, FAKE, Model, Role, Shape};
use crate::source::each;

const HEAD: &str = "pub use std::hint::black_box;\npub use std::sync::Arc;\n\n#[derive(Debug)]\npub struct Fault;\n";

/// What a library asks to have on the structs.
pub struct Attributes {
    pub service: fn(&Model, &Binding) -> String,
    pub fake: &'static str,
}

pub const PLAIN: Attributes = Attributes { service: |_, _| String::new(), fake: "" };

/// The module `services`, with the fakes of hosts `0..hosts`.
pub fn module(model: &Model, hosts: usize, attributes: &Attributes) -> String {
    let built = model.bindings.iter().filter(|binding| binding.role != Role::Setting);
    let real: String = each(built, "\n", |binding| (attributes.service)(model, binding) + &service(model, binding));
    let fakes: String = each((0..hosts).filter_map(Model::faked_by), "", |n| {
        format!(
            "\n{}pub struct Fake{n};\n\nimpl Fake{n} {{\n    pub fn new() -> Self {{\n        Self\n    }}\n}}\n\n\
             impl I{n} for Fake{n} {{\n    fn value(&self) -> u32 {{\n        {FAKE}\n    }}\n}}\n",
            attributes.fake
        )
    });
    format!("#![allow(dead_code, unused_imports)]\n{HEAD}\n{real}{fakes}")
}

/// The module with another body for one constructor.
pub fn edited(module: &str) -> String {
    module.replacen("black_box(5_u32)", "black_box(4_u32 + 1)", 1)
}

/// `name: Type`
pub fn parameter(model: &Model, argument: Argument) -> String {
    match argument {
        Argument::Binding(n) => format!("s{n}: {}", model.key(n)),
        Argument::Literal => "retries: u32".to_owned(),
    }
}

fn name(argument: Argument) -> String {
    match argument {
        Argument::Binding(n) => format!("s{n}"),
        Argument::Literal => "retries".to_owned(),
    }
}

fn value(model: &Model, argument: Argument) -> String {
    match argument {
        Argument::Binding(n) if model.bindings[n].has_trait => format!("s{n}.value()"),
        Argument::Binding(n) if model.bindings[n].role != Role::Setting => format!("s{n}.value"),
        number => name(number),
    }
}

fn service(model: &Model, binding @ Binding { n, arguments, .. }: &Binding) -> String {
    let (ty, lifetime): (String, &str) = (model.concrete(*n), model.lifetime(*n));
    let fields: String = each(arguments, "", |&argument| format!("    {},\n", parameter(model, argument)));
    let parameters: String = each(arguments, ", ", |&argument| parameter(model, argument));
    let made: String = format!(
        "Self {{ value: black_box({n}_u32){}{} }}",
        each(arguments, "", |&argument| format!(".wrapping_add({})", value(model, argument))),
        each(arguments, "", |&argument| format!(", {}", name(argument))),
    );
    let (result, body): (&str, String) = if binding.can_fail {
        ("Result<Self, Fault>", format!("if black_box(true) {{ Ok({made}) }} else {{ Err(Fault) }}"))
    } else {
        ("Self", made)
    };
    let mut text: String = format!(
        "pub struct {ty} {{\n    pub value: u32,\n{fields}}}\n\n\
         impl{lifetime} {ty} {{\n    pub fn new({parameters}) -> {result} {{\n        {body}\n    }}\n}}\n"
    );
    if binding.has_trait {
        let bounds: &str = if model.shape == Shape::Server { ": Send + Sync" } else { "" };
        text += &format!(
            "\npub trait I{n}{bounds} {{\n    fn value(&self) -> u32;\n}}\n\n\
             impl{lifetime} I{n} for {ty} {{\n    fn value(&self) -> u32 {{\n        self.value\n    }}\n}}\n"
        );
    }
    text
}
