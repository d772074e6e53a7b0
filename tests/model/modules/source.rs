//! Writes the declarations of a case.

use super::case::{Argument, Case, Kind, Line, Sort};
use crate::sample::declaration;

impl Case {
    pub fn word(&self) -> &'static str {
        if self.atomic { "arc" } else { "rc" }
    }

    pub fn pointer(&self) -> &'static str {
        if self.atomic { "Arc" } else { "Rc" }
    }

    /// What is behind the key's pointer or reference, or in its list.
    pub fn target(&self, key: usize) -> String {
        match self.keys[key].sort {
            Sort::Face | Sort::Alias => format!("dyn Face<{key}>"),
            Sort::List(item) => format!("dyn Face<{item}>"),
            _ => format!("Term<{key}>"),
        }
    }

    pub fn ty(&self, key: usize) -> String {
        let (pointer, target) = (self.pointer(), self.target(key));
        match self.keys[key].sort {
            Sort::Pointer | Sort::Face | Sort::Alias => format!("{pointer}<{target}>"),
            Sort::Value => target,
            Sort::Reference => format!("&{target}"),
            Sort::Optional => format!("Option<{pointer}<{target}>>"),
            Sort::List(_) => format!("Vec<{pointer}<{target}>>"),
        }
    }

    /// An expression for the text of `value`, which has the key's type.
    pub fn spelled(&self, key: usize, value: &str) -> String {
        match self.keys[key].sort {
            Sort::Optional => format!("{value}.map_or(\"none\".into(), |term| term.spell())"),
            Sort::List(_) => format!("joined({value}.iter().map(|term| term.spell()))"),
            _ => format!("{value}.spell()"),
        }
    }

    pub fn unit_name(&self, unit: usize) -> String {
        if unit == self.host() { "App".into() } else { format!("P{unit}") }
    }

    fn name_in(&self, unit: usize, key: usize) -> String {
        if self.declares(unit, key) || self.keys[key].sort.is_list() {
            self.keys[key].name.clone()
        } else {
            format!("n{key}u{unit}")
        }
    }
}

pub fn declarations(case: &Case) -> String {
    let mut text = String::from("use terms::*;\n");
    for (n, unit) in case.units.iter().enumerate() {
        let is_host = n == case.host();
        let bounds = [case.atomic.then_some("Sync"), (is_host && case.replaceable).then_some("Replaceable")];
        let bounds = prefixed(": ", bounds.into_iter().flatten().map(String::from), " + ");
        let extends = prefixed(" extends ", unit.extends.iter().map(|&inner| case.unit_name(inner)), ", ");
        let mut lines: Vec<String> = unit.passes_on.then(|| "needs ..".into()).into_iter().collect();
        lines.extend(case.needs(n).into_iter().map(|key| need(case, n, key)));
        lines.extend(case.own(n).map(|line| binding(case, line)));
        lines.extend(is_host.then(|| "run ready = || ()".into()));
        text += &declaration(
            if is_host { "container" } else { "partial" },
            &format!("{}{bounds}{extends}", case.unit_name(n)),
            &lines,
        );
    }
    text
}

fn prefixed(prefix: &str, items: impl Iterator<Item = String>, separator: &str) -> String {
    let text = items.collect::<Vec<_>>().join(separator);
    if text.is_empty() { text } else { format!("{prefix}{text}") }
}

fn need(case: &Case, unit: usize, key: usize) -> String {
    let (word, name, target) = (case.word(), case.name_in(unit, key), case.target(key));
    if case.keys[key].sort.is_list() {
        format!("needs {word} list {name}: {target}")
    } else if case.own(unit).flat_map(|line| &line.arguments).any(|argument| argument.key == key && argument.lent) {
        format!("needs {word} {name}: {target}")
    } else {
        format!("needs {name}: {}", case.ty(key))
    }
}

fn binding(case: &Case, line: &Line) -> String {
    let (key, word, pointer, label) = (line.key, case.word(), case.pointer(), line.label());
    let (name, sort, target, ty) = (&case.keys[key].name, case.keys[key].sort, case.target(key), case.ty(key));
    let own = if sort == Sort::Face { format!("Term<{key}> as {target}") } else { target.clone() };
    let parameter = |(n, argument): (usize, &Argument)| {
        format!("a{n}: {}", if argument.lent { format!("&{}", case.target(argument.key)) } else { case.ty(argument.key) })
    };
    let parameters = prefixed("", line.arguments.iter().enumerate().map(parameter), ", ");
    let texts = line.arguments.iter().enumerate().map(|(n, argument)| case.spelled(argument.key, &format!("a{n}")));
    let made = format!("make::<{key}>({label:?}, &[{}])", prefixed("", texts, ", "));
    let mut text = match line.kind {
        Kind::Omit => return format!("omit {name}"),
        Kind::Counted => format!("{word} {name}: {own} = |{parameters}| {made}"),
        Kind::Wrapped => format!("{word} {name}: {own} = |{parameters}| {pointer}::new({made})"),
        Kind::Chosen => format!("{word} {name}: {target} = |{parameters}| -> {ty} {{ {pointer}::new({made}) }}"),
        Kind::Input if sort.is_counted() => format!("{word} input {name}: {own}"),
        Kind::Input if sort == Sort::Value => format!("shared input {name}: {own}"),
        Kind::Input => format!("input {name}: {own}"),
        Kind::Shared if sort == Sort::Optional => format!("shared {name}: {ty} = |{parameters}| Some({pointer}::new({made}))"),
        Kind::Shared => format!("shared {name}: {ty} = |{parameters}| {made}"),
        Kind::Absent => format!("shared {name}: {ty} = |{parameters}| -> {ty} {{ {made}; None }}"),
        Kind::Transient => format!("transient {name}: {ty} = |{parameters}| {made}"),
        Kind::Singleton => format!("{name}: {own} = |{parameters}| {made}"),
        Kind::Alias(aliased) => format!("shared alias {name}: {ty} = {}", case.keys[aliased].name),
        Kind::List => format!("{word} list {name}: {target}"),
    };
    if line.arguments.iter().any(|argument| argument.by_name) {
        let entry = |argument: &Argument| if argument.by_name { case.name_in(line.unit, argument.key) } else { "_".into() };
        text += &format!(", with({})", prefixed("", line.arguments.iter().map(entry), ", "));
    }
    text.extend(
        line.lists
            .first()
            .map(|_| format!(", into({})", prefixed("", line.lists.iter().map(|&list| case.name_in(line.unit, list)), ", "))),
    );
    text.extend(line.hook.then(|| format!(", dispose(|_| note(\"close {label}\".into()))")));
    format!("{}{}{text}", if line.replaces { "override " } else { "" }, if line.eager { "eager " } else { "" })
}
