//! A test case as data: containers, their partials and their children.

use std::ops::{Index, IndexMut, Range};

use crate::bundle::Bundle;
use crate::entry::{self, Argument, Entry};

/// The service types of `runtime.rs`. A number makes as many distinct types of each as are wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Neither `Clone` nor `Copy`.
    Owned,
    Copied,
    /// Like `Owned`, but declared in the case, which can so give it a function `new`.
    Local,
    /// Has a lifetime, and may hold one of its arguments.
    Borrower,
    /// Mentions the parameters of a generic partial.
    Generic,
    /// A trait object. Every family above coerces to it.
    Face,
    /// `[Slot; N]`, which only a `mut` binding has.
    Array,
    /// `[Slot]`, to which the array of the same number coerces.
    Slots,
    /// One of the case's `bundles`.
    Bundle,
}

impl Family {
    fn is_service(self) -> bool {
        !matches!(self, Self::Array | Self::Slots | Self::Bundle)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wrap {
    Bare,
    /// `Rc`, or `Arc` in an `atomic` case.
    Counted,
    Boxed,
    /// `[&T]`.
    Slice,
    /// `Vec<Rc<T>>`.
    Vector,
}

/// From the outside in: `&dyn Deferred<&Rc<Owned<7>>>` has every layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub handle: Option<Handle>,
    pub lent: bool,
    /// What is lent is `&mut`.
    pub mutable: bool,
    pub wrap: Wrap,
    pub family: Family,
    pub number: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Handle {
    pub sync: bool,
}

impl Type {
    /// The key of a binding that no constructor can ask for.
    pub const NONE: Self = Self { handle: None, lent: false, mutable: false, wrap: Wrap::Bare, family: Family::Owned, number: 0 };

    /// What a deferred handle gives.
    pub fn payload(self) -> Self {
        Self { handle: None, ..self }
    }

    /// What a list holds.
    pub fn item(self) -> Self {
        Self { wrap: if self.wrap == Wrap::Vector { Wrap::Counted } else { Wrap::Bare }, ..self }
    }

    /// A reference to what is in the pointer.
    pub fn pointee(self) -> Self {
        Self { lent: true, wrap: Wrap::Bare, ..self }
    }

    pub fn is_list(self) -> bool {
        matches!(self.wrap, Wrap::Slice | Wrap::Vector)
    }

    pub fn has_lifetime(self) -> bool {
        self.handle.is_some() || self.lent || self.family == Family::Borrower
    }

    pub fn is_service_reference(self) -> bool {
        self.handle.is_none() && self.lent && self.wrap == Wrap::Bare && self.family.is_service()
    }

    /// That of an array. The standard library has no `Default` for the longest.
    pub fn length(self) -> usize {
        [1, 2, 3, 2, 33][self.number as usize % 5]
    }

    pub fn coerces_to(self, other: Self) -> bool {
        let pointer = self.is_service_reference() || !self.has_lifetime() && self.wrap != Wrap::Bare;
        self == other
            || self.family == Family::Array && other == Self { family: Family::Slots, ..self }
            || pointer && self.family != Family::Face && other == Self { family: Family::Face, number: other.number, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Singleton,
    Shared,
    Move,
    Mut,
    /// Written `rc` unless the case is `atomic`, like the lists of it.
    Arc,
    Transient,
    Const,
    Input,
    SharedInput,
    MoveInput,
    Alias,
    SharedAlias,
    List,
    ArcList,
    Deferred,
    Inherit,
    Parent,
    Needs,
    NeedsList,
    NeedsArcList,
    Run,
    /// A pattern, with the constructor. Its parts are the bindings that follow it.
    Whole,
    /// Has the name of what it leaves out.
    Omit,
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
            Self::Mut => "mut",
            Self::Arc => "arc",
            Self::ArcList => "arc list",
            Self::NeedsArcList => "needs arc list",
            Self::Run => "run",
            Self::Whole => "pattern",
            Self::Omit => "omit",
        }
    }

    pub fn is_built_once(self) -> bool {
        matches!(self, Self::Singleton | Self::Shared | Self::Move | Self::Mut | Self::Arc | Self::Run | Self::Whole)
    }

    /// Whether a constructor in a case may ask for it. One could ask for a `parent`, but none does.
    pub fn has_key(self) -> bool {
        !matches!(self, Self::Parent | Self::Run | Self::Whole | Self::Omit)
    }

    pub fn is_input(self) -> bool {
        matches!(self, Self::Input | Self::SharedInput | Self::MoveInput | Self::Parent)
    }

    pub fn moves(self) -> bool {
        matches!(self, Self::Move | Self::MoveInput | Self::Mut)
    }

    pub fn is_need(self) -> bool {
        matches!(self, Self::Needs | Self::NeedsList | Self::NeedsArcList)
    }

    /// Whether `into` may name it.
    pub fn is_list(self) -> bool {
        matches!(self, Self::List | Self::ArcList | Self::NeedsList | Self::NeedsArcList)
    }

    /// Whether its key is a reference to the type that is written.
    pub fn lends(self) -> bool {
        matches!(self, Self::Singleton | Self::Input | Self::Alias | Self::Mut)
    }

    /// Whether a plain `alias` or `list` can refer to it.
    pub fn is_referable(self) -> bool {
        matches!(self, Self::Singleton | Self::Input | Self::Alias | Self::Const | Self::Inherit)
    }

    /// Whether it keeps a value and gives out clones.
    pub fn clones(self) -> bool {
        matches!(self, Self::Shared | Self::SharedInput | Self::Arc)
    }

    pub fn may_have_hook(self) -> bool {
        self.clones() || matches!(self, Self::Singleton | Self::Input)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hook {
    pub fallible: bool,
    pub awaited: bool,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub name: String,
    pub kind: Kind,
    pub key: Type,
    /// What the accessor returns. It differs from the key if there is an `as`.
    pub value: Type,
    /// One for each parameter of the constructor.
    pub entries: Vec<Entry>,
    pub after: Vec<String>,
    /// Is made by the nearest pattern before it.
    pub part: bool,
    /// Is written on the line of the next binding that is not: as storage in its `with`, or as the input that it `unpacks`.
    pub inline: bool,
    /// Is a pattern that takes an input apart, and so has no constructor to write.
    pub unpacks: bool,
    /// Is a pattern with `move` before it.
    pub moves_parts: bool,
    /// Is an `inherit parent`.
    pub passes_on: bool,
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
        self.eager || self.fallible || self.awaited || self.kind == Kind::Run
    }

    pub fn has_constructor(&self) -> bool {
        self.kind.is_built_once() && !self.part && !self.unpacks || self.kind == Kind::Transient
    }

    /// What it takes from other bindings, in calls too, from left to right.
    pub fn arguments(&self) -> Vec<&Argument> {
        entry::arguments(&self.entries)
    }

    pub fn has_wired_call(&self) -> bool {
        self.entries.iter().any(|entry| matches!(entry, Entry::Call(_)) && !entry.is_plain())
    }

    /// Whether a `with` declares it.
    pub fn is_storage(&self) -> bool {
        self.inline && self.kind == Kind::Mut
    }

    /// Whether it is an array that is left to the `Default` of its element.
    pub fn is_filled(&self) -> bool {
        let is_array = self.kind == Kind::Mut && self.value.family == Family::Array;
        is_array && !self.part && self.entries.is_empty() && !self.fallible && !self.awaited
    }

    /// Only an `arc` has two.
    pub fn keys(&self) -> impl Iterator<Item = Type> + use<> {
        [self.key].into_iter().chain((self.kind == Kind::Arc).then(|| self.key.pointee()))
    }

    /// Whether it may be written with `into` of a list with this key.
    pub fn may_join(&self, list: Type) -> bool {
        let value = if self.kind == Kind::Arc && list.wrap == Wrap::Slice { self.value.pointee() } else { self.value };
        let suits =
            if list.wrap == Wrap::Slice { self.kind.is_referable() || self.kind == Kind::Arc } else { self.kind.clones() };
        suits && !self.part && value.coerces_to(list.item())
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
    /// Has the bound `Drop`.
    pub drops: bool,
    /// Has the bound `Eager`.
    pub eager: bool,
    /// Is a container that holds its parent by a counted pointer.
    pub owns_parent: bool,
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
    /// Uses `Arc` and not `Rc`, as a case with `Sync` headers must.
    pub atomic: bool,
    /// A partial comes before its one host, and a parent before its child.
    pub units: Vec<Unit>,
    /// Each is the parent of the next.
    pub containers: Vec<usize>,
    pub bundles: Vec<Bundle>,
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

    /// The container that the unit is, or is part of.
    pub fn container_of(&self, unit: usize) -> &Unit {
        &self.units[self.containers[self.units[unit].level]]
    }

    /// The nearest binding before a part that is no part.
    pub fn whole(&self, part: Id) -> Option<Id> {
        (0..part.index).map(|index| Id { index, ..part }).rfind(|&id| !self[id].part)
    }

    pub fn parts(&self, whole: Id) -> impl Iterator<Item = Id> {
        let later = whole.index + 1..self.units[whole.unit].bindings.len();
        later.map(move |index| Id { index, ..whole }).take_while(|&id| self[id].part)
    }

    /// The bindings that are `inline` on this one's line.
    pub fn inlined(&self, id: Id) -> impl Iterator<Item = Id> {
        let count =
            self.units[id.unit].bindings[..id.index].iter().rev().take_while(|before| before.inline && !self[id].inline).count();
        (id.index - count..id.index).map(move |index| Id { index, ..id })
    }

    /// Where all that is written on a binding's line stands in its unit.
    pub fn line(&self, id: Id) -> Range<usize> {
        id.index - self.inlined(id).count()..id.index + 1 + self.parts(id).count()
    }

    /// Whether a `with` has a call in a call.
    pub fn nests_calls(&self) -> bool {
        let mut entries = self.all().flat_map(|id| entry::walk(&self[id].entries));
        entries.any(|(depth, entry)| depth > 0 && matches!(entry, Entry::Call(_)))
    }

    pub fn bundle(&self, ty: Type) -> &Bundle {
        self.bundles.iter().find(|bundle| bundle.number == ty.number).unwrap()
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
