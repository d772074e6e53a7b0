//! Writes a case's declarations as Rust.

use crate::bundle::Bundle;
use crate::case::{Binding, Case, Family, Header, Id, Kind, Type, Wrap};
use crate::random::Random;
use crate::recipe::Recipe;
use crate::wiring::Wiring;

pub fn declarations(wiring: &Wiring) -> String {
    let units: Vec<String> = (0..wiring.case.units.len()).map(|unit| Writer { wiring, case: wiring.case, unit }.unit()).collect();
    let bundles: String = wiring.case.bundles.iter().map(Bundle::definition).collect();
    format!("use runtime::*;\n\nlocal_service!();\n{bundles}\n{}", units.join("\n"))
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
    wiring.case.containers.iter().filter(|&&unit| !wiring.case.units[unit].eager).map(function).collect()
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
        Family::Array => format!("[Slot<{number}>; {}]", ty.length()),
        Family::Slots => format!("[Slot<{number}>]"),
        Family::Bundle => case.bundle(ty).ty(|field| text(case, field, lifetime, generic)),
        family => format!("{family:?}<{number}>"),
    };
    let wrapped = match ty.wrap {
        Wrap::Bare => service,
        Wrap::Slice => format!("[{reference}{service}]"),
        Wrap::Vector => format!("Vec<{}<{service}>>", pointer(case, Wrap::Counted)),
        wrap => format!("{}<{service}>", pointer(case, wrap)),
    };
    let payload = if ty.lent { format!("{reference}{}{wrapped}", if ty.mutable { "mut " } else { "" }) } else { wrapped };
    match ty.handle {
        Some(handle) if handle.sync => format!("{reference}(dyn Deferred<{payload}> + Sync)"),
        Some(_) => format!("{reference}dyn Deferred<{payload}>"),
        None => payload,
    }
}

pub fn pointer(case: &Case, wrap: Wrap) -> &'static str {
    match wrap {
        Wrap::Boxed => "Box",
        _ if case.atomic => "Arc",
        _ => "Rc",
    }
}

/// An expression that makes a service from a mark, and from a reference to hold if it is a borrower.
pub fn service(case: &Case, ty: Type, mark: &str, held: &str) -> String {
    let bare = match ty.family {
        Family::Owned => format!("owned({mark})"),
        Family::Copied => format!("Copied({mark})"),
        Family::Local => format!("Local(owned({mark}))"),
        Family::Borrower => format!("borrower({mark}, {held})"),
        Family::Generic => format!("generic({mark})"),
        Family::Array => format!("slots({mark})"),
        Family::Bundle => case.bundle(ty).value(case, mark),
        Family::Face | Family::Slots => unreachable!("what has no size is made from another family"),
    };
    if ty.wrap == Wrap::Bare { bare } else { format!("{}::new({bare})", pointer(case, ty.wrap)) }
}

pub fn angled(items: &[String]) -> String {
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

pub struct Writer<'w> {
    wiring: &'w Wiring<'w>,
    pub case: &'w Case,
    pub unit: usize,
}

impl Writer<'_> {
    fn at(&self, unit: usize) -> Self {
        Self { unit, ..*self }
    }

    pub fn lifetime(&self) -> &'static str {
        if self.case.units[self.unit].header == Header::Borrowing { "'a" } else { "'static" }
    }

    /// One lifetime for each ancestor that is borrowed and not `'static`, from the parent outwards.
    fn outer_lifetimes(&self) -> Vec<String> {
        let levels = if self.wiring.parent(self.unit).is_some() { self.case.units[self.unit].level } else { 0 };
        let container = |level: usize| &self.case.units[self.case.containers[level]];
        let is_local = |&level: &usize| container(level).header != Header::Static && !container(level + 1).owns_parent;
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

    fn has_inline_bound(&self) -> bool {
        Random::derived(self.case.units[self.unit].style, 0).percent(40)
    }

    fn bounds(&self) -> String {
        let mut bounds: Vec<String> = self.outer_lifetimes().windows(2).map(|pair| format!("{}: {}", pair[1], pair[0])).collect();
        bounds.extend((self.case.units[self.unit].generic && !self.has_inline_bound()).then(|| "T: Copy + 'static".into()));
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
        let bound = if self.has_inline_bound() { ": Copy + 'static" } else { "" };
        parameters.extend(unit.generic.then(|| format!("T{bound}, const N: usize")));
        let mut header = format!("{}struct {}{}", self.visibility(), unit.name, angled(&parameters));
        let bounds =
            [("Sync", unit.sync), ("'static", unit.header == Header::Static), ("Drop", unit.drops), ("Eager", unit.eager)];
        let mut bounds: Vec<&str> = bounds.into_iter().filter_map(|(bound, is_there)| is_there.then_some(bound)).collect();
        Random(!unit.style).shuffle(&mut bounds);
        if !bounds.is_empty() {
            header += &format!(": {}", bounds.join(" + "));
        }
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
        let ids = (0..unit.bindings.len())
            .map(|index| Id { unit: self.unit, index })
            .filter(|&id| !self.case[id].part && !self.case[id].inline);
        let body: String = ids.map(|id| format!("        {};\n", self.binding(id, &mut items))).collect();
        let name = if unit.partial { "partial" } else { "container" };
        items += &format!("wirewrap::{name}! {{\n    {} {{\n{body}    }}\n}}\n", self.header());
        self.module().map_or(items.clone(), |module| format!("pub mod {module} {{\nuse super::*;\n{items}}}\n"))
    }

    pub fn ty(&self, ty: Type, lifetime: &str) -> String {
        text(self.case, ty, lifetime, self.case.units[self.unit].generic)
    }

    /// `Type` or `Type as Key`.
    fn types(&self, binding: &Binding) -> String {
        let lifetime = match (binding.outlives, binding.kind) {
            (true, Kind::Inherit) => self.parent_lifetime(),
            (true, _) => "'static".into(),
            (false, _) => self.lifetime().into(),
        };
        let written = |ty: Type| {
            let wrap = if matches!(binding.kind, Kind::Arc | Kind::ArcList | Kind::NeedsArcList) { Wrap::Bare } else { ty.wrap };
            self.ty(Type { lent: ty.lent && !binding.kind.lends(), wrap, ..ty }, &lifetime)
        };
        match binding.kind {
            Kind::Parent => {
                let (parent, lifetime) = (self.at(self.wiring.parent(self.unit).unwrap()), self.parent_lifetime());
                let parent = parent.started(parent.lifetimes_from(&lifetime));
                if self.case.container_of(self.unit).owns_parent {
                    format!("{}<{parent}>", pointer(self.case, Wrap::Counted))
                } else {
                    format!("&{lifetime} {parent}")
                }
            }
            kind if kind.is_list() => written(Type { lent: false, ..binding.key.item() }),
            Kind::Deferred if binding.key.handle.unwrap().sync => {
                format!("{0} as dyn Deferred<{0}> + Sync", written(binding.key.payload()))
            }
            Kind::Deferred => written(binding.key.payload()),
            _ if binding.value == binding.key => written(binding.key),
            _ => format!("{} as {}", written(binding.value), written(binding.key)),
        }
    }

    /// The entry of the owner's `with` that declares this binding.
    pub fn storage(&self, owner: Id, name: &str) -> String {
        let storage = self.case.inlined(owner).find(|&id| self.case[id].name == name).unwrap();
        format!("mut {name}: {}", self.types(&self.case[storage]))
    }

    /// The visibility and the words, in any order. `kind` has those of the kind.
    fn words(&self, binding: &Binding, kind: &'static str, style: &mut Random) -> String {
        let visibility = if binding.public { style.among(&["pub ", "pub(crate) "]) } else { "" };
        let is_written = |&word: &&str| !word.is_empty() && (word != "singleton" || !binding.part && style.percent(25));
        let spelt = |word| if word == "arc" && !self.case.atomic { "rc" } else { word };
        let mut words: Vec<&str> = kind.split(' ').filter(is_written).map(spelt).collect();
        let added = [binding.named, binding.overrides, binding.eager, binding.fallible, binding.awaited];
        words.extend(["named", "override", "eager", "try", "async"].iter().zip(added).filter(|word| word.1).map(|word| word.0));
        style.shuffle(&mut words);
        words.iter().fold(visibility.into(), |text, word| text + word + " ")
    }

    /// All that comes before `=`, but for the attributes.
    fn head(&self, id: Id, recipe: &Recipe, style: &mut Random) -> String {
        let binding = &self.case[id];
        let is_under_move = binding.part && self.case[self.case.whole(id).unwrap()].moves_parts;
        let kind = match binding.kind {
            Kind::Whole if binding.moves_parts => "move",
            Kind::Whole => "",
            Kind::Parent if binding.passes_on => "inherit parent",
            Kind::Move if is_under_move => "",
            kind => kind.words(),
        };
        let words = self.words(binding, kind, style);
        match binding.kind {
            Kind::Run | Kind::Omit => words + &binding.name,
            Kind::Whole => {
                let mut parts: Vec<String> = self.case.parts(id).map(|part| self.head(part, recipe, style)).collect();
                let input = self.case.inlined(id).next().filter(|_| binding.unpacks).map(|input| &self.case[input]);
                let has_rest = input.map_or(recipe.has_rest, |input| self.case.bundle(input.key).fields.len() > parts.len());
                parts.extend(has_rest.then(|| "..".into()));
                let (parts, path) = (parts.join(", "), style.among(&["", "self::"]));
                match (input, &recipe.structure) {
                    (Some(input), _) => {
                        let words = self.words(input, if binding.moves_parts { "move input" } else { "input" }, style);
                        format!("{words}{}: {path}{} {{ {parts} }}", input.name, self.types(input))
                    }
                    (_, Some(name)) => format!("{words}{path}{name} {{ {parts} }}"),
                    _ => format!("{words}({parts})"),
                }
            }
            _ => format!("{words}{}: {}", binding.name, self.types(binding)),
        }
    }

    /// Appends to `items` what the binding's constructor needs.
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
        for storage in self.case.inlined(id).filter(|&id| self.case[id].is_storage() && binding.cfg != Some(false)) {
            Recipe::new(self, storage, style).constructor(style, items);
        }
        let recipe = Recipe::new(self, id, style);
        let value = match (&binding.target, binding.kind) {
            (Some(target), _) => format!(" = {target}"),
            (_, Kind::Const) if binding.value.wrap == Wrap::Slice => " = &[]".into(),
            (_, Kind::Const) => {
                format!(" = {}Copied(Mark({:?}, 0))", if binding.value.lent { "&" } else { "" }, self.case.site(id))
            }
            _ if binding.has_constructor() => recipe.constructor(style, items).map_or(String::new(), |text| format!(" = {text}")),
            _ => String::new(),
        };
        let clauses: String = self.clauses(id, &recipe, style, items).iter().map(|clause| format!(", {clause}")).collect();
        format!("{attribute}{}{value}{clauses}", self.head(id, &recipe, style))
    }

    /// In any order, except that the `then` clauses keep theirs.
    fn clauses(&self, id: Id, recipe: &Recipe, style: &mut Random, items: &mut String) -> Vec<String> {
        let binding = &self.case[id];
        let function = if binding.kind == Kind::Whole { "pass" } else { "step" };
        let step = |n| {
            if style.percent(50) {
                format!("then({function}::<_, {n}>)")
            } else {
                format!("then(|value| {function}::<_, {n}>(value))")
            }
        };
        let mut clauses: Vec<String> = (0..binding.steps).map(step).collect();
        if recipe.wraps_later {
            clauses.insert(style.below(clauses.len() + 1), format!("then({}::new)", pointer(self.case, binding.value.wrap)));
        }
        let mut others: Vec<String> = recipe.with(items).filter(|_| !binding.unpacks).into_iter().collect();
        others.extend(binding.lists.chunks(1 + style.below(3)).map(|lists| format!("into({})", lists.join(", "))));
        others.extend((!binding.after.is_empty()).then(|| format!("after({})", binding.after.join(", "))));
        others.extend(binding.hook.map(|hook| match (hook.fallible, hook.awaited, style.percent(50)) {
            (false, false, true) => "dispose(close)".into(),
            (false, false, false) => format!("dispose(|value| close_own({:?}, value))", self.case.site(id)),
            (false, true, true) => "dispose(async flush)".into(),
            (false, true, false) => "dispose(async |value| flush(value).await)".into(),
            (true, false, true) => "dispose(try try_close)".into(),
            (true, false, false) => "dispose(try |value| try_close(value))".into(),
            (true, true, true) => "dispose(try async try_flush)".into(),
            (true, true, false) => "dispose(try async |value| try_flush(value).await)".into(),
        }));
        for clause in others {
            clauses.insert(style.below(clauses.len() + 1), clause);
        }
        clauses
    }
}
