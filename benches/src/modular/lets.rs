//! Wiring by hand: one function of `let`s for all hosts, which takes a test's fake as an argument.

use super::model::{Argument, Binding, LITERAL, Model, Role, Shape};
use crate::source::each;

pub fn wiring(model: &Model, hosts: usize) -> String {
    let faked: Vec<usize> = (0..hosts).filter_map(Model::faked_by).collect();
    let lifetime: &str = if model.shape == Shape::Firmware { "<'a>" } else { "" };
    let mut items: String = String::new();
    let mut parameters: Vec<String> = model.inputs().map(|n| format!("s{n}: {}", model.key(n))).collect();
    if !faked.is_empty() {
        let fields: String = each(&faked, "", |&n| format!("    s{n}: Option<{}>,\n", model.key(n)));
        items += &format!("#[derive(Default)]\nstruct Fakes{lifetime} {{\n{fields}}}\n\n");
        parameters.push("fakes: Fakes".to_owned());
    }

    let root: usize = model.root();
    let (result, last): (&str, String) = match model.shape {
        Shape::Firmware => ("u32", format!("black_box(&s{root}).value")),
        Shape::Server => {
            let kept = || model.bindings.iter().filter(|binding| binding.role == Role::Service).map(|binding| binding.n);
            let ty = |n: usize| if faked.contains(&n) { model.key(n) } else { format!("Arc<S{n}>") };
            let fields: String = each(kept(), "", |n| format!("    s{n}: {},\n", ty(n)));
            items += &format!("#[allow(dead_code)]\nstruct App {{\n{fields}}}\n\n");
            ("App", format!("App {{ {} }}", each(kept(), ", ", |n| format!("s{n}"))))
        }
    };
    let built = model.bindings.iter().filter(|binding| !binding.is_input);
    let statements: String = each(built, "", |binding| format!("    {}\n", statement(model, binding, &faked)));
    items += &format!("fn wire({}) -> Result<{result}, Fault> {{\n{statements}    Ok({last})\n}}\n\n", parameters.join(", "));
    items + &each(0..hosts, "", |host| caller(model, host, !faked.is_empty()))
}

fn statement(model: &Model, binding @ Binding { n, .. }: &Binding, faked: &[usize]) -> String {
    let arguments: String = each(&binding.arguments, ", ", |argument| match (*argument, model.shape) {
        (Argument::Literal, _) => LITERAL.to_string(),
        (Argument::Binding(need), _) if model.bindings[need].role != Role::Service => format!("s{need}"),
        (Argument::Binding(need), Shape::Firmware) if faked.contains(&need) => format!("s{need}"),
        (Argument::Binding(need), Shape::Firmware) => format!("&s{need}"),
        (Argument::Binding(need), Shape::Server) => format!("s{need}.clone()"),
    });
    let real: String = format!("S{n}::new({arguments}){}", if binding.can_fail { "?" } else { "" });
    match (model.shape, faked.contains(n)) {
        _ if binding.role == Role::Setting => format!("let s{n} = {n};"),
        (Shape::Firmware, false) => format!("let s{n} = {real};"),
        (Shape::Server, false) => format!("let s{n} = Arc::new({real});"),
        (Shape::Firmware, true) => format!("let s{n}: &dyn I{n} = match fakes.s{n} {{ Some(fake) => fake, None => &{real} }};"),
        (Shape::Server, true) => format!("let s{n} = fakes.s{n}.unwrap_or_else(|| Arc::new({real}));"),
    }
}

fn caller(model: &Model, host: usize, takes_fakes: bool) -> String {
    let (borrow, finish): (&str, String) = match model.shape {
        Shape::Firmware => ("&", "unwrap_or(0)".to_owned()),
        Shape::Server => ("", format!("map_or(0, |app| black_box(&app.s{}).value)", model.root())),
    };
    let fakes: Option<String> = takes_fakes.then(|| match Model::faked_by(host) {
        Some(n) => format!("Fakes {{ s{n}: Some({borrow}{}), ..Fakes::default() }}", model.given(&format!("Fake{n}"))),
        None => "Fakes::default()".to_owned(),
    });
    let arguments: Vec<String> = model.inputs().map(|n| model.given(&format!("S{n}"))).chain(fakes).collect();
    format!("fn host{host}() -> u32 {{\n    wire({}).{finish}\n}}\n\n", arguments.join(", "))
}
