//! Writes a case's declarations as Rust.

use crate::case::{Argument, Binding, Case, Family, Header, Hook, Id, Kind, Type, Wrap};
use crate::random::Random;
use crate::wiring::Wiring;

pub fn declarations(wiring: &Wiring) -> String {
    let units: Vec<String> = (0..wiring.case.units.len()).map(|unit| Writer { wiring, case: wiring.case, unit }.unit()).collect();
    format!("use runtime::*;\n\n{}", units.join("\n"))
}

/// A function for each container that calls its accessors, to draw out errors that follow from another.
pub fn uses(wiring: &Wiring, accessors: impl Fn(usize) -> Vec<String>) -> String {
    let function = |&unit: &usize| {
        let writer = Writer { wiring, case: wiring.case, unit };
        let calls: String = accessors(unit).iter().map(|name| format!("    app.{name}();\n")).collect();
        let (lifetimes, bounds) = (angled(&writer.lifetimes()), writer.bounds());
        let receiver = if wiring.case.units[unit].header == Header::Plain { "'_" } else { writer.lifetime() };
        format!("\nfn use{unit}{lifetimes}(app: &{receiver} {}){bounds} {{\n{calls}}}\n", writer.started(writer.lifetimes()))
    };
    wiring.case.containers.iter().map(function).collect()
}

/// A type as it is written outside the declarations.
pub fn elided(case: &Case, ty: Type) -> String {
    text(case, ty, "'_", false)
}

fn text(case: &Case, ty: Type, lifetime: &str, generic: bool) -> String {
    let number = ty.number;
    let reference = if lifetime == "'_" { "&".into() } else { format!("&{lifetime} ") };
    let service = match ty.family {
        Family::Borrower => format!("Borrower<{lifetime}, {number}>"),
        Family::Generic => format!("Generic<{}, {number}>", if generic { "[T; N]" } else { "[u8; 2]" }),
        Family::Face => format!("dyn Face<{number}>"),
        family => format!("{family:?}<{number}>"),
    };
    let wrapped = match ty.wrap {
        Wrap::Bare => service,
        Wrap::Slice => format!("[{reference}{service}]"),
        wrap => format!("{}<{service}>", pointer(case, wrap)),
    };
    let payload = if ty.lent { format!("{reference}{wrapped}") } else { wrapped };
    match ty.handle {
        Some(handle) if handle.sync => format!("{reference}(dyn Deferred<{payload}> + Sync)"),
        Some(_) => format!("{reference}dyn Deferred<{payload}>"),
        None => payload,
    }
}

fn pointer(case: &Case, wrap: Wrap) -> &'static str {
    match wrap {
        Wrap::Boxed => "Box",
        _ if case.sync => "Arc",
        _ => "Rc",
    }
}

/// An expression that makes a service from a mark, and from a reference to hold if it is a borrower.
pub fn service(case: &Case, ty: Type, mark: &str, held: &str) -> String {
    let bare = match ty.family {
        Family::Owned => format!("owned({mark})"),
        Family::Copied => format!("Copied({mark})"),
        Family::Borrower => format!("borrower({mark}, {held})"),
        Family::Generic => format!("generic({mark})"),
        Family::Face => unreachable!("a trait object is made from another family"),
    };
    if ty.wrap == Wrap::Bare { bare } else { format!("{}::new({bare})", pointer(case, ty.wrap)) }
}

fn angled(items: &[String]) -> String {
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

struct Writer<'w> {
    wiring: &'w Wiring<'w>,
    case: &'w Case,
    unit: usize,
}

impl Writer<'_> {
    fn at(&self, unit: usize) -> Self {
        Self { unit, ..*self }
    }

    fn lifetime(&self) -> &'static str {
        if self.case.units[self.unit].header == Header::Borrowing { "'a" } else { "'static" }
    }

    /// One lifetime for each ancestor that is not `'static`, from the parent outwards.
    fn outer_lifetimes(&self) -> Vec<String> {
        let levels = if self.wiring.parent(self.unit).is_some() { self.case.units[self.unit].level } else { 0 };
        let is_local = |level: &usize| self.case.units[self.case.containers[*level]].header != Header::Static;
        (0..levels).rev().take_while(is_local).map(|level| format!("'p{level}")).collect()
    }

    fn parent_lifetime(&self) -> String {
        self.outer_lifetimes().into_iter().next().unwrap_or("'static".into())
    }

    fn lifetimes_from(&self, first: &str) -> Vec<String> {
        let own = (self.case.units[self.unit].header == Header::Borrowing).then(|| first.to_string());
        own.into_iter().chain(self.outer_lifetimes()).collect()
    }

    fn lifetimes(&self) -> Vec<String> {
        self.lifetimes_from("'a")
    }

    fn bounds(&self) -> String {
        let mut bounds: Vec<String> = self.outer_lifetimes().windows(2).map(|pair| format!("{}: {}", pair[1], pair[0])).collect();
        bounds.extend(self.case.units[self.unit].generic.then(|| "T: Copy + 'static".into()));
        if bounds.is_empty() { String::new() } else { format!(" where {}", bounds.join(", ")) }
    }

    /// The container's type in the stage that has the accessors.
    fn started(&self, mut arguments: Vec<String>) -> String {
        arguments.extend(self.wiring.has_start(self.unit).then(|| "Started".into()));
        format!("{}{}", self.case.units[self.unit].name, angled(&arguments))
    }

    /// A partial with a visibility is written in a module of its own, with private constructors.
    /// It is at least as visible as a partial that extends it.
    fn visibility(&self) -> &'static str {
        let Some(host) = self.case.host(self.unit) else { return "pub " };
        let least = if self.case.units[host].partial { self.at(host).visibility() } else { "" };
        let allowed = ["", "pub(crate) ", "pub "].into_iter().skip_while(|&visibility| visibility != least);
        Random(self.case.units[self.unit].style).pick(allowed).unwrap()
    }

    fn module(&self) -> Option<String> {
        (self.case.units[self.unit].partial && !self.visibility().is_empty()).then(|| format!("part{}", self.unit))
    }

    fn extended(&self, partial: usize) -> String {
        let mut arguments = self.at(partial).lifetimes_from(self.lifetime());
        if self.case.units[partial].generic {
            arguments.push(if self.case.units[self.unit].generic { "T, N" } else { "u8, 2" }.into());
        }
        let path = self.at(partial).module().map_or(String::new(), |module| module + "::");
        format!("{path}{}{}", self.case.units[partial].name, angled(&arguments))
    }

    fn header(&self) -> String {
        let unit = &self.case.units[self.unit];
        let mut parameters = self.lifetimes();
        parameters.extend(unit.generic.then(|| "T, const N: usize".into()));
        let mut header = format!("{}struct {}{}", self.visibility(), unit.name, angled(&parameters));
        header += match (unit.sync, unit.header == Header::Static) {
            (true, true) => Random(!unit.style).among(&[": Sync + 'static", ": 'static + Sync"]),
            (true, false) => ": Sync",
            (false, true) => ": 'static",
            (false, false) => "",
        };
        if !unit.extends.is_empty() {
            let partials: Vec<String> = unit.extends.iter().map(|&partial| self.extended(partial)).collect();
            header += &format!(" extends {}", partials.join(", "));
        }
        if self.wiring.is_fallible(self.unit) {
            header += if unit.partial { " -> PartError" } else { " -> AppError" };
        }
        header + &self.bounds()
    }

    fn unit(&self) -> String {
        let unit = &self.case.units[self.unit];
        let mut items = String::new();
        let ids = (0..unit.bindings.len()).map(|index| Id { unit: self.unit, index });
        let body: String = ids.map(|id| format!("        {};\n", self.binding(id, &mut items))).collect();
        let name = if unit.partial { "partial" } else { "container" };
        items += &format!("wirewrap::{name}! {{\n    {} {{\n{body}    }}\n}}\n", self.header());
        self.module().map_or(items.clone(), |module| format!("pub mod {module} {{\nuse super::*;\n{items}}}\n"))
    }

    fn ty(&self, ty: Type, lifetime: &str) -> String {
        text(self.case, ty, lifetime, self.case.units[self.unit].generic)
    }

    /// `Type` or `Type as Key`.
    fn types(&self, binding: &Binding) -> String {
        let lifetime = match (binding.outlives, binding.kind) {
            (true, Kind::Inherit) => self.parent_lifetime(),
            (true, _) => "'static".into(),
            (false, _) => self.lifetime().into(),
        };
        let written = |ty: Type| self.ty(Type { lent: ty.lent && !binding.kind.lends(), ..ty }, &lifetime);
        match binding.kind {
            Kind::Parent => {
                let (parent, lifetime) = (self.at(self.wiring.parent(self.unit).unwrap()), self.parent_lifetime());
                format!("&{lifetime} {}", parent.started(parent.lifetimes_from(&lifetime)))
            }
            Kind::List | Kind::NeedsList => written(Type { lent: false, ..binding.key.item() }),
            Kind::Deferred if binding.key.handle.unwrap().sync => {
                format!("{0} as dyn Deferred<{0}> + Sync", written(binding.key.payload()))
            }
            Kind::Deferred => written(binding.key.payload()),
            _ if binding.value == binding.key => written(binding.key),
            _ => format!("{} as {}", written(binding.value), written(binding.key)),
        }
    }

    /// Appends to `items` any function that the binding uses as its constructor.
    fn binding(&self, id: Id, items: &mut String) -> String {
        let binding = &self.case[id];
        let style = &mut Random(binding.style);
        let attribute = match binding.cfg {
            Some(true) => {
                style.among(&["#[cfg(all())] ", "#[cfg(not(any()))] #[doc = \"Kept.\"] ", "#[cfg_attr(any(), cfg(any()))] "])
            }
            Some(false) => {
                style.among(&["#[cfg(any())] ", "#[cfg(all())] #[cfg(not(all()))] ", "#[cfg_attr(all(), cfg(any()))] "])
            }
            None => "",
        };
        let visibility = if binding.public { style.among(&["pub ", "pub(crate) "]) } else { "" };

        let mut words: Vec<&str> =
            binding.kind.words().split(' ').filter(|&word| word != "singleton" || style.percent(25)).collect();
        let added = [binding.named, binding.overrides, binding.eager, binding.fallible, binding.awaited];
        words.extend(["named", "override", "eager", "try", "async"].iter().zip(added).filter(|word| word.1).map(|word| word.0));
        style.shuffle(&mut words);
        words.push(&binding.name);

        let wraps_later = binding.kind.has_constructor() && binding.value.wrap != Wrap::Bare && style.percent(60);
        let recipe = match (&binding.target, binding.kind) {
            (Some(target), _) => format!(" = {target}"),
            (_, Kind::Const) if binding.value.wrap == Wrap::Slice => " = &[]".into(),
            (_, Kind::Const) => {
                format!(" = {}Copied(Mark({:?}, 0))", if binding.value.lent { "&" } else { "" }, self.case.site(id))
            }
            (_, kind) if kind.has_constructor() => format!(" = {}", self.constructor(id, wraps_later, style, items)),
            _ => String::new(),
        };
        let clauses: String = self.clauses(id, wraps_later, style).iter().map(|clause| format!(", {clause}")).collect();
        format!("{attribute}{visibility}{}: {}{recipe}{clauses}", words.join(" "), self.types(binding))
    }

    fn constructor(&self, id: Id, wraps_later: bool, style: &mut Random, items: &mut String) -> String {
        let (binding, lifetime) = (&self.case[id], self.lifetime());
        let made = Type { lent: false, wrap: if wraps_later { Wrap::Bare } else { binding.value.wrap }, ..binding.value };
        let is_held =
            |argument: &Argument| made.family == Family::Borrower && argument.used && argument.key.is_service_reference();
        let (mut parameters, mut shown, mut held) = (Vec::new(), Vec::new(), "None".to_string());
        for (n, argument) in binding.arguments.iter().enumerate() {
            parameters.push(format!("a{n}: {}", self.ty(argument.key, if is_held(argument) { lifetime } else { "'_" })));
            shown.push(if argument.key.handle.is_some() && !argument.used { "&()".into() } else { format!("&a{n}") });
            if is_held(argument) {
                held = format!("Some(a{n})");
            }
        }
        let call = format!("({:?}, &[{}])", self.case.site(id), shown.join(", "));
        let (result, value) = if binding.fallible {
            (
                format!("Result<{}, Cause>", self.ty(made, lifetime)),
                format!("Ok({})", service(self.case, made, &format!("tried{call}?"), &held)),
            )
        } else {
            (self.ty(made, lifetime), service(self.case, made, &format!("built{call}"), &held))
        };
        let (word, pause) = if binding.awaited { ("async ", "pause().await; ") } else { ("", "") };
        let (parameters, rest) = (parameters.join(", "), format!("-> {result} {{ {pause}{value} }}"));
        if style.percent(50) {
            return format!("{word}|{parameters}| {rest}");
        }
        let name = format!("make{}_{}", id.unit, id.index);
        let (generics, turbofish) =
            if self.case.units[self.unit].generic { (", T, const N: usize", "::<T, N>") } else { ("", "") };
        let early = if made.family == Family::Borrower && lifetime == "'a" { "'a" } else { "" };
        let generics = format!("{early}{generics}");
        *items += &format!("{word}fn {name}<{}>({parameters}) {rest}\n", generics.trim_start_matches(", ")).replace("<>", "");
        name + turbofish
    }

    /// In any order, except that the `then` clauses keep theirs.
    fn clauses(&self, id: Id, wraps_later: bool, style: &mut Random) -> Vec<String> {
        let binding = &self.case[id];
        let step =
            |n| if style.percent(50) { format!("then(step::<_, {n}>)") } else { format!("then(|value| step::<_, {n}>(value))") };
        let mut clauses: Vec<String> = (0..binding.steps).map(step).collect();
        if wraps_later {
            clauses.insert(style.below(clauses.len() + 1), format!("then({}::new)", pointer(self.case, binding.value.wrap)));
        }
        let mut others = Vec::new();
        if binding.arguments.iter().any(|argument| argument.name.is_some()) {
            let picks: Vec<&str> = binding.arguments.iter().map(|argument| argument.name.as_deref().unwrap_or("_")).collect();
            others.push(format!("with({})", picks.join(", ")));
        }
        others.extend(binding.lists.chunks(1 + style.below(3)).map(|lists| format!("into({})", lists.join(", "))));
        others.extend(binding.hook.map(|hook| match (hook, style.percent(50)) {
            (Hook::Sync, true) => "dispose(close)".into(),
            (Hook::Sync, false) => format!("dispose(|value| close_own({:?}, value))", self.case.site(id)),
            (Hook::Async, true) => "dispose(async flush)".into(),
            (Hook::Async, false) => "dispose(async |value| flush(value).await)".into(),
        }));
        for clause in others {
            clauses.insert(style.below(clauses.len() + 1), clause);
        }
        clauses
    }
}
