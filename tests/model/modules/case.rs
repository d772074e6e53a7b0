//! A host and its partials, as data. A binding takes only keys with lower numbers, so there is no cycle.

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    /// A pointer to a term, and the reference.
    Pointer,
    /// The same, to a trait object.
    Face,
    /// Only the pointer to a trait object.
    Alias,
    Value,
    Reference,
    Optional,
    /// Its items are the trait with this number.
    List(usize),
}

pub struct Key {
    pub sort: Sort,
    pub name: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Counted,
    /// Its constructor returns the pointer.
    Wrapped,
    /// The same, and its type is the trait object.
    Chosen,
    Input,
    Shared,
    /// A `shared` one that is `None`.
    Absent,
    Transient,
    Singleton,
    Alias(usize),
    List,
    Omit,
}

#[derive(Clone, Copy)]
pub struct Argument {
    pub key: usize,
    pub lent: bool,
    pub by_name: bool,
}

pub struct Line {
    pub unit: usize,
    pub key: usize,
    pub kind: Kind,
    /// It is an override or an omission.
    pub replaces: bool,
    pub eager: bool,
    pub hook: bool,
    pub arguments: Vec<Argument>,
    pub lists: Vec<usize>,
}

pub struct Unit {
    pub extends: Vec<usize>,
    /// It has `needs ..`.
    pub passes_on: bool,
}

pub struct Case {
    /// The last is the host.
    pub units: Vec<Unit>,
    pub keys: Vec<Key>,
    pub lines: Vec<Line>,
    pub atomic: bool,
    pub replaceable: bool,
}

impl Sort {
    pub fn is_counted(self) -> bool {
        matches!(self, Self::Pointer | Self::Face)
    }

    pub fn is_list(self) -> bool {
        matches!(self, Self::List(_))
    }
}

impl Line {
    pub fn label(&self) -> String {
        format!("k{}u{}", self.key, self.unit)
    }

    /// The keys that it takes, joins or aliases.
    pub fn uses(&self) -> impl Iterator<Item = usize> {
        let target = if let Kind::Alias(target) = self.kind { Some(target) } else { None };
        self.arguments.iter().map(|argument| argument.key).chain(self.lists.iter().copied()).chain(target)
    }
}

impl Case {
    pub fn host(&self) -> usize {
        self.units.len() - 1
    }

    /// Each partial as often as it arrives, and then the unit itself.
    pub fn arrivals(&self, unit: usize) -> Vec<usize> {
        self.units[unit].extends.iter().flat_map(|&inner| self.arrivals(inner)).chain([unit]).collect()
    }

    pub fn contains(&self, outer: usize, inner: usize) -> bool {
        outer == inner || self.units[outer].extends.iter().any(|&unit| self.contains(unit, inner))
    }

    pub fn own(&self, unit: usize) -> impl Iterator<Item = &Line> {
        self.lines.iter().filter(move |line| line.unit == unit)
    }

    /// The lines of the unit and its partials, each once.
    pub fn listed(&self, unit: usize) -> Vec<&Line> {
        let arrivals = self.arrivals(unit);
        let firsts = arrivals.iter().enumerate().filter(|&(n, unit)| !arrivals[..n].contains(unit));
        firsts.flat_map(|(_, &unit)| self.own(unit)).collect()
    }

    pub fn declares(&self, unit: usize, key: usize) -> bool {
        self.lines.iter().any(|line| line.key == key && self.contains(unit, line.unit))
    }

    /// The keys for which the partial has a `needs` line.
    pub fn needs(&self, unit: usize) -> Vec<usize> {
        let is_used = |key: usize| self.own(unit).flat_map(Line::uses).any(|used| used == key);
        (0..self.keys.len()).filter(|&key| unit != self.host() && is_used(key) && !self.declares(unit, key)).collect()
    }
}
