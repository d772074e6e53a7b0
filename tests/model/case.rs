//! A test case as data: containers, their partials and their children.

use std::ops::{Index, IndexMut};

/// The service types of `runtime.rs`. A number makes as many distinct types of each as are wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Neither `Clone` nor `Copy`.
    Owned,
    Copied,
    /// Has a lifetime, and may hold one of its arguments.
    Borrower,
    /// Mentions the parameters of a generic partial.
    Generic,
    /// A trait object. Every other family coerces to it.
    Face,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrap {
    Bare,
    /// `Rc`, or `Arc` in a case with `Sync` headers.
    Counted,
    Boxed,
    /// `[&T]`.
    Slice,
}

/// From the outside in: `&dyn Deferred<&Rc<Owned<7>>>` has every layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub handle: Option<Handle>,
    pub lent: bool,
    pub wrap: Wrap,
    pub family: Family,
    pub number: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Handle {
    pub sync: bool,
}

impl Type {
    /// What a deferred handle gives.
    pub fn payload(self) -> Self {
        Self { handle: None, ..self }
    }

    /// What a list holds.
    pub fn item(self) -> Self {
        Self { wrap: Wrap::Bare, ..self }
    }

    pub fn has_lifetime(self) -> bool {
        self.handle.is_some() || self.lent || self.family == Family::Borrower
    }

    pub fn is_service_reference(self) -> bool {
        self.handle.is_none() && self.lent && self.wrap == Wrap::Bare
    }

    pub fn coerces_to(self, other: Self) -> bool {
        let pointer = self.is_service_reference() || !self.has_lifetime() && self.wrap != Wrap::Bare;
        self == other
            || pointer && self.family != Family::Face && other == Self { family: Family::Face, number: other.number, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Singleton,
    Shared,
    Move,
    Transient,
    Const,
    Input,
    SharedInput,
    MoveInput,
    Alias,
    SharedAlias,
    List,
    Deferred,
    Inherit,
    Parent,
    Needs,
    NeedsList,
}

impl Kind {
    pub fn words(self) -> &'static str {
        match self {
            Self::Singleton => "singleton",
            Self::Shared => "shared",
            Self::Move => "move",
            Self::Transient => "transient",
            Self::Const => "const",
            Self::Input => "input",
            Self::SharedInput => "shared input",
            Self::MoveInput => "move input",
            Self::Alias => "alias",
            Self::SharedAlias => "shared alias",
            Self::List => "list",
            Self::Deferred => "deferred",
            Self::Inherit => "inherit",
            Self::Parent => "parent",
            Self::Needs => "needs",
            Self::NeedsList => "needs list",
        }
    }

    pub fn is_built_once(self) -> bool {
        matches!(self, Self::Singleton | Self::Shared | Self::Move)
    }

    pub fn has_constructor(self) -> bool {
        self.is_built_once() || self == Self::Transient
    }

    pub fn is_input(self) -> bool {
        matches!(self, Self::Input | Self::SharedInput | Self::MoveInput | Self::Parent)
    }

    pub fn moves(self) -> bool {
        matches!(self, Self::Move | Self::MoveInput)
    }

    pub fn is_need(self) -> bool {
        matches!(self, Self::Needs | Self::NeedsList)
    }

    /// Whether its key is a reference to the type that is written.
    pub fn lends(self) -> bool {
        matches!(self, Self::Singleton | Self::Input | Self::Alias)
    }

    pub fn may_join_lists(self) -> bool {
        self.lends() || matches!(self, Self::Const | Self::Inherit)
    }

    pub fn may_have_hook(self) -> bool {
        matches!(self, Self::Singleton | Self::Shared | Self::Input | Self::SharedInput)
    }
}

#[derive(Clone, Debug)]
pub struct Argument {
    pub key: Type,
    /// Its entry in `with`.
    pub name: Option<String>,
    /// The constructor keeps this reference, or calls this deferred handle.
    pub used: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hook {
    Sync,
    Async,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub name: String,
    pub kind: Kind,
    pub key: Type,
    /// What the accessor returns. It differs from the key if there is an `as`.
    pub value: Type,
    pub arguments: Vec<Argument>,
    /// What an alias names.
    pub target: Option<String>,
    pub lists: Vec<String>,
    /// How many `then` clauses leave a trace.
    pub steps: usize,
    pub hook: Option<Hook>,
    pub cfg: Option<bool>,
    pub public: bool,
    pub named: bool,
    pub overrides: bool,
    pub eager: bool,
    pub fallible: bool,
    pub awaited: bool,
    /// Is written with a lifetime longer than that of `&self`: the parent's for `inherit`, `'static` for `const`.
    pub outlives: bool,
    /// Seeds the choices that must make no difference, such as the order of its words.
    pub style: u64,
}

impl Binding {
    pub fn is_marked(&self) -> bool {
        self.eager || self.fallible || self.awaited
    }

    /// The name as messages and `GRAPH` give it.
    pub fn plain_name(&self) -> &str {
        self.name.trim_start_matches("r#")
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Header {
    Plain,
    Borrowing,
    Static,
}

/// A container or a partial.
#[derive(Clone, Debug)]
pub struct Unit {
    pub name: String,
    pub partial: bool,
    pub header: Header,
    pub sync: bool,
    pub generic: bool,
    /// Has `-> E` even if no binding asks for it.
    pub fallible: bool,
    pub extends: Vec<usize>,
    /// Which container of the case it is, or is part of.
    pub level: usize,
    pub bindings: Vec<Binding>,
    pub style: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id {
    pub unit: usize,
    pub index: usize,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub seed: u64,
    pub sync: bool,
    /// A partial comes before its one host, and a parent before its child.
    pub units: Vec<Unit>,
    /// Each is the parent of the next.
    pub containers: Vec<usize>,
}

impl Case {
    /// The bindings that are written in the unit and that no `cfg` removes.
    pub fn own(&self, unit: usize) -> impl Iterator<Item = Id> {
        (0..self.units[unit].bindings.len()).map(move |index| Id { unit, index }).filter(|&id| self[id].cfg != Some(false))
    }

    pub fn all(&self) -> impl Iterator<Item = Id> {
        (0..self.units.len()).flat_map(|unit| self.own(unit))
    }

    pub fn host(&self, unit: usize) -> Option<usize> {
        self.units.iter().position(|host| host.extends.contains(&unit))
    }

    /// The label of the values that a binding makes.
    pub fn site(&self, id: Id) -> String {
        format!("{}.{}", id.unit, self[id].plain_name())
    }
}

impl Index<Id> for Case {
    type Output = Binding;

    fn index(&self, id: Id) -> &Binding {
        &self.units[id.unit].bindings[id.index]
    }
}

impl IndexMut<Id> for Case {
    fn index_mut(&mut self, id: Id) -> &mut Binding {
        &mut self.units[id.unit].bindings[id.index]
    }
}
