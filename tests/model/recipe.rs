//! Writes a binding's constructor: as a closure, as a function, or as the `new` of its type.

use crate::case::{Binding, Family, Id, Kind, Type, Wrap};
use crate::parameters::Parameters;
use crate::random::Random;
use crate::source::{Writer, angled, service};

/// The choices on which the constructor and the rest of the binding must agree.
pub struct Recipe<'w> {
    writer: &'w Writer<'w>,
    id: Id,
    binding: &'w Binding,
    /// A `then` clause puts the value in its pointer.
    pub wraps_later: bool,
    /// The struct that a pattern takes apart, if that is no tuple.
    pub structure: Option<String>,
    /// The pattern ends in `..`, for one more value that is made.
    pub has_rest: bool,
}

impl<'w> Recipe<'w> {
    pub fn new(writer: &'w Writer<'w>, id: Id, style: &mut Random) -> Self {
        let binding = &writer.case[id];
        let is_whole = binding.kind == Kind::Whole && !binding.unpacks;
        let structure = (is_whole && style.percent(50)).then(|| format!("Parts{}x{}", id.unit, id.index));
        let is_lone_in_tuple = structure.is_none() && writer.case.parts(id).count() == 1;
        let has_rest = is_whole && (is_lone_in_tuple || style.percent(30));
        let has_pointer = binding.has_constructor() && binding.kind != Kind::Arc && binding.value.wrap != Wrap::Bare;
        Self { writer, id, binding, wraps_later: has_pointer && style.percent(60), structure, has_rest }
    }

    fn parameters(&self) -> Parameters<'w> {
        let Self { writer, id, binding, .. } = *self;
        let function = format!("make{}_{}", id.unit, id.index);
        Parameters {
            writer,
            owner: id,
            entries: &binding.entries,
            site: writer.case.site(id),
            function,
            holds: self.makes_borrower(),
        }
    }

    /// The clause, unless every parameter goes by type. Appends to `items` what it refers to.
    pub fn with(&self, items: &mut String) -> Option<String> {
        let entries = self.parameters().entries(items);
        entries.iter().any(|entry| entry != "_").then(|| format!("with({})", entries.join(", ")))
    }

    /// What the constructor makes for a binding or a part.
    fn made(&self, binding: &Binding) -> Type {
        let is_bare = self.wraps_later || binding.kind == Kind::Arc;
        Type { lent: false, wrap: if is_bare { Wrap::Bare } else { binding.value.wrap }, ..binding.value }
    }

    fn parts(&self) -> impl Iterator<Item = (Id, Type)> {
        let case = self.writer.case;
        case.parts(self.id).map(|part| (part, self.made(&case[part])))
    }

    fn makes_borrower(&self) -> bool {
        self.binding.value.family == Family::Borrower || self.parts().any(|(_, made)| made.family == Family::Borrower)
    }

    fn product(&self, lifetime: &str) -> String {
        let mut types: Vec<String> = self.parts().map(|(_, made)| self.writer.ty(made, lifetime)).collect();
        types.extend(self.has_rest.then(|| "Owned<0>".into()));
        match (self.binding.kind, &self.structure) {
            (_, Some(name)) => format!("{name}{}", angled(&types)),
            (Kind::Whole | Kind::Run, _) => format!("({})", types.join(", ")),
            _ => self.writer.ty(self.made(self.binding), lifetime),
        }
    }

    /// The names of the struct's fields.
    fn fields(&self) -> Vec<&str> {
        self.parts().map(|(part, _)| self.writer.case[part].name.as_str()).chain(self.has_rest.then_some("rest")).collect()
    }

    /// It states the type of what it makes, so that a closure does not have to.
    fn body(&self) -> String {
        let (case, binding) = (self.writer.case, self.binding);
        let (call, held) = (self.parameters().report(), self.parameters().held());
        let mark = if binding.fallible { format!("tried{call}?") } else { format!("built{call}") };

        let part = |(part, made)| service(case, made, &format!("given({:?})", case.site(part)), &held);
        let values: Vec<String> = self.parts().map(part).chain(self.has_rest.then(|| "owned(mark)".into())).collect();
        let value = match (binding.kind, &self.structure) {
            (_, Some(name)) => {
                let fields = self.fields().into_iter().zip(values).map(|(field, value)| format!("{field}: {value}"));
                format!("{name} {{ {} }}", fields.collect::<Vec<_>>().join(", "))
            }
            (Kind::Whole | Kind::Run, _) => format!("({})", values.join(", ")),
            _ => service(case, self.made(binding), "mark", &held),
        };
        let (pause, result) =
            (if binding.awaited { "pause().await; " } else { "" }, if binding.fallible { "Ok(made)" } else { "made" });
        format!("{{ {pause}let mark = {mark}; let made: {} = {value}; {result} }}", self.product("'_"))
    }

    /// A type can have only one function `new`, and no turbofish can be given to that.
    fn may_be_default(&self) -> bool {
        let (case, value) = (self.writer.case, self.binding.value);
        let makers = case.all().filter(|&id| case[id].has_constructor() && case[id].value.number == value.number);
        let is_first = makers.min_by_key(|&id| !case[id].inline) == Some(self.id);
        let is_local = value.family == Family::Local && self.made(self.binding).wrap == Wrap::Bare && !self.wraps_later;
        !case.units[self.id.unit].generic && (self.structure.is_some() || is_local && is_first)
    }

    /// What comes after `=`, if anything does. Appends to `items` what it refers to.
    pub fn constructor(&self, style: &mut Random, items: &mut String) -> Option<String> {
        if self.binding.is_filled() {
            return None;
        }
        if let Some(name) = &self.structure {
            let types: Vec<String> = (0..self.fields().len()).map(|n| format!("F{n}")).collect();
            let fields: String = self.fields().iter().zip(&types).map(|(field, ty)| format!(" {field}: {ty},")).collect();
            *items += &format!("struct {name}{} {{{fields} }}\n", angled(&types));
        }
        let (word, lifetime, body) = (if self.binding.awaited { "async " } else { "" }, self.writer.lifetime(), self.body());
        let (parameters, product) = (self.parameters().signature(lifetime), self.product(lifetime));
        let result = if self.binding.fallible { format!("Result<{product}, Cause>") } else { product.clone() };
        let mut generics: Vec<String> = (self.makes_borrower() && lifetime == "'a").then(|| "'a".into()).into_iter().collect();

        if self.binding.inline || self.may_be_default() && style.percent(70) {
            *items += &format!("impl{} {product} {{ {word}fn new({parameters}) -> {result} {body} }}\n", angled(&generics));
            return None;
        }
        match style.below(4) {
            0 => Some(format!("{word}|{parameters}| -> {result} {body}")),
            1 => Some(format!("{word}|{}| {body}", self.parameters().signature("'_"))),
            _ => {
                let (name, is_generic) = (self.parameters().function, self.writer.case.units[self.id.unit].generic);
                generics.extend(is_generic.then(|| "T, const N: usize".into()));
                *items += &format!("{word}fn {name}{}({parameters}) -> {result} {body}\n", angled(&generics));
                Some(name + if is_generic { "::<T, N>" } else { "" })
            }
        }
    }
}
