//! Writes entries: as a function's parameters, as the inside of `with`, and as the functions that their calls name.

use crate::case::Id;
use crate::entry::{self, Call, Entry, Expression, Gives};
use crate::random::Random;
use crate::source::{Writer, angled};

/// Those of a constructor, or of a call in its `with`.
pub struct Parameters<'w> {
    pub writer: &'w Writer<'w>,
    /// The binding that has the clause.
    pub owner: Id,
    pub entries: &'w [Entry],
    /// The label of what the function makes.
    pub site: String,
    /// A name for the function, which no other item has.
    pub function: String,
    /// Its result can keep a reference.
    pub holds: bool,
}

impl<'w> Parameters<'w> {
    fn is_held(&self, entry: &Entry) -> bool {
        self.holds
            && match entry {
                Entry::Argument(argument) => argument.used && argument.key.is_service_reference(),
                Entry::Expression(_) => false,
                Entry::Call(call) => call.gives == Gives::Borrower,
            }
    }

    /// `lifetime` is that of the references which the result holds.
    pub fn signature(&self, lifetime: &str) -> String {
        let parameter = |(n, entry): (usize, &Entry)| {
            let lifetime = if self.is_held(entry) { lifetime } else { "'_" };
            let ty = match entry {
                Entry::Argument(argument) => self.writer.ty(argument.key, lifetime),
                Entry::Expression(Expression::Literal) => "u16".into(),
                Entry::Expression(Expression::Braced | Expression::Constant) => "Mark".into(),
                Entry::Expression(Expression::Coerced) => "&dyn Show".into(),
                Entry::Call(call) => result(call.gives, lifetime),
            };
            format!("a{n}: {ty}")
        };
        self.entries.iter().enumerate().map(parameter).collect::<Vec<_>>().join(", ")
    }

    /// The arguments of `built` or `tried`, in their parentheses.
    pub fn report(&self) -> String {
        let shown = |(n, entry): (usize, &Entry)| match entry {
            Entry::Argument(argument) if argument.key.handle.is_some() && !argument.used => "&()".into(),
            _ => format!("&a{n}"),
        };
        format!("({:?}, &[{}])", self.site, self.entries.iter().enumerate().map(shown).collect::<Vec<_>>().join(", "))
    }

    /// An `Option` of the reference that the result keeps.
    pub fn held(&self) -> String {
        match self.entries.iter().enumerate().rfind(|(_, entry)| self.is_held(entry)) {
            Some((n, Entry::Call(_))) => format!("a{n}.1"),
            Some((n, _)) => format!("Some(&*a{n})"),
            None => "None".into(),
        }
    }

    /// Each entry as `with` or a call has it. Appends to `items` the functions that they call.
    pub fn entries(&self, items: &mut String) -> Vec<String> {
        let text = |(n, entry): (usize, &'w Entry)| match entry {
            Entry::Argument(argument) => match &argument.name {
                Some(name) if argument.declares => self.writer.storage(self.owner, name),
                Some(name) => name.clone(),
                None => "_".into(),
            },
            Entry::Expression(Expression::Literal) => format!("960{n}"),
            Entry::Expression(Expression::Braced) => "{ BRACED }".into(),
            Entry::Expression(Expression::Constant) => "BRACED".into(),
            Entry::Expression(Expression::Coerced) => "&Copied::<0>(Mark(\"coerced\", 0))".into(),
            Entry::Call(call) => {
                let (site, function) = (entry::site(&self.site, n), format!("{}_{n}", self.function));
                Self { entries: &call.entries, site, function, holds: call.gives == Gives::Borrower, ..*self }.call(call, items)
            }
        };
        self.entries.iter().enumerate().map(text).collect()
    }

    /// The call that has these parameters.
    fn call(&self, call: &Call, items: &mut String) -> String {
        let (style, name) = (&mut Random(call.style), &self.function);
        let mut generics: Vec<(&str, &str)> = Vec::new();
        generics.extend(style.percent(25).then_some(("X", "Vec<Option<u8>>")));
        generics.extend(self.writer.case.units[self.owner.unit].generic.then_some(("T, const N: usize", "T, N")));
        let (mut declared, given): (Vec<String>, Vec<String>) =
            generics.iter().map(|pair| (pair.0.into(), pair.1.into())).unzip();
        declared.splice(0..0, self.holds.then(|| "'c".into()));
        let turbofish = if given.is_empty() { String::new() } else { format!("::{}", angled(&given)) };

        let mark = format!("built{}", self.report());
        let body = match call.gives {
            Gives::Mark => mark,
            Gives::Owned => format!("owned({mark})"),
            Gives::Borrower => format!("borrower({mark}, {})", self.held()),
        };
        let rest = format!("{}({}) -> {} {{ {body} }}", angled(&declared), self.signature("'c"), result(call.gives, "'c"));
        let (item, path) = match style.below(5) {
            0 => (format!("enum {name} {{}} impl {name} {{ fn new{rest} }}"), format!("{name}::new")),
            // The path of a wired call has one turbofish at most.
            1 if turbofish.is_empty() => (
                format!("struct {name}<A, const B: u8>(A); impl<A, const B: u8> {name}<A, B> {{ fn open{rest} }}"),
                format!("self::{name}::<(), 7>::open"),
            ),
            _ => (format!("fn {name}{rest}"), name.clone()),
        };
        *items += &format!("{item}\n");
        format!("{path}{turbofish}({})", self.entries(items).join(", "))
    }
}

fn result(gives: Gives, lifetime: &str) -> String {
    match gives {
        Gives::Mark => "Mark".into(),
        Gives::Owned => "Owned<0>".into(),
        Gives::Borrower => format!("Borrower<{lifetime}, 0>"),
    }
}
