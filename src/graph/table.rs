//! The constant tables that an expansion writes, with one entry for each numbered record.
//!
//! A host's records are its partials', each partial's after a [`Kind::Section`], and then its own.

use super::Graph;

/// No record has this number.
pub const NONE: usize = usize::MAX;

pub const NAMED: u8 = 1;
pub const OVERRIDE: u8 = 1 << 1;
pub const EAGER: u8 = 1 << 2;
pub const TRY: u8 = 1 << 3;
pub const ASYNC: u8 = 1 << 4;
pub const DISPOSE: u8 = 1 << 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    Parent,
    Inherit,
    Needs,
    NeedsList,
    Section,
}

impl Kind {
    #[inline]
    pub const fn words(self) -> &'static str {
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
            Self::Parent => "parent",
            Self::Inherit => "inherit",
            Self::Needs => "needs",
            Self::NeedsList => "needs list",
            Self::Section => "partial",
        }
    }

    #[inline]
    pub const fn moves(self) -> bool {
        matches!(self, Self::Move | Self::MoveInput)
    }

    #[inline]
    pub const fn is_need(self) -> bool {
        matches!(self, Self::Needs | Self::NeedsList)
    }
}

/// What is known of a record from its tokens alone.
#[derive(Clone, Copy, Debug)]
pub struct Decl {
    pub name: &'static str,
    pub ty: &'static str,
    /// The type after `as`, or nothing.
    pub key: &'static str,
    pub kind: Kind,
    pub flags: u8,
    /// The override that takes this record's place, or [`NONE`].
    pub replacement: usize,
    /// The name of an alias's target, or the visibility of a `move` binding.
    pub detail: &'static str,
    /// The lists that it joins.
    pub lists: &'static [usize],
    /// For an override, the record it replaces; for any other, an earlier record with its name.
    pub namesake: usize,
    /// The partial in which it was written, or nothing.
    pub origin: &'static str,
    /// The section through which it arrived, or [`NONE`].
    pub section: usize,
    /// Through how many partials it arrived.
    pub depth: u8,
}

/// A section, and the defaults of any other record.
pub const SECTION: Decl = Decl {
    name: "",
    ty: "",
    key: "",
    kind: Kind::Section,
    flags: 0,
    replacement: NONE,
    detail: "",
    lists: &[],
    namesake: NONE,
    origin: "",
    section: NONE,
    depth: 0,
};

impl Decl {
    /// The partial in which a record of `partial` was written.
    #[inline]
    pub const fn origin_in(&self, partial: &'static str) -> &'static str {
        if self.depth == 0 { partial } else { self.origin }
    }

    #[inline]
    pub const fn has(&self, flags: u8) -> bool {
        self.flags & flags != 0
    }

    #[inline]
    pub const fn is_live(&self) -> bool {
        self.replacement == NONE
    }

    #[inline]
    pub const fn is_own(&self) -> bool {
        self.section == NONE
    }
}

#[inline]
pub const fn without_raw_prefix(name: &str) -> &str {
    match name.as_bytes() {
        [b'r', b'#', rest @ ..] => match core::str::from_utf8(rest) {
            Ok(plain) => plain,
            Err(_) => name,
        },
        _ => name,
    }
}

/// What the type checker found out about a record: what it depends on.
#[derive(Clone, Copy, Debug)]
pub enum Row {
    Edges(&'static [usize]),
    /// See the row of this number in the section's own table.
    Imported(usize),
    Section(&'static [Row]),
}

#[inline]
pub const fn graph(name: &'static str, decls: &'static [Decl], rows: &'static [Row]) -> Graph {
    Graph { name: without_raw_prefix(name), decls, rows }
}

impl Graph {
    /// The edges of record `n` as they were written, and the offset of their numbers.
    #[inline]
    pub(super) const fn edges(&self, mut n: usize) -> (&'static [usize], usize) {
        let mut rows: &[Row] = self.rows;
        let mut offset: usize = 0;
        loop {
            match rows[n] {
                Row::Edges(edges) => return (edges, offset),
                Row::Imported(local) => {
                    offset += n - local;
                    if let Row::Section(inner) = rows[n - local - 1] {
                        rows = inner;
                    }
                    n = local;
                }
                Row::Section(_) => return (&[], offset),
            }
        }
    }

    /// The binding that answers for record `n`, through overrides and met needs.
    #[inline]
    pub(super) const fn answering(&self, mut n: usize) -> usize {
        loop {
            let decl: &Decl = &self.decls[n];
            if decl.replacement != NONE {
                n = decl.replacement;
            } else if let (Kind::Needs | Kind::NeedsList, ([provider], offset)) = (decl.kind, self.edges(n)) {
                n = *provider + offset;
            } else {
                return n;
            }
        }
    }

    /// Dependency `k` of record `n`, or [`NONE`] past the last. Only bindings in use have any.
    #[inline]
    pub(super) const fn dependency(&self, n: usize, k: usize) -> usize {
        let (edges, offset): (&[usize], usize) = self.edges(n);
        let decl: &Decl = &self.decls[n];
        if k < edges.len() && decl.is_live() && !decl.kind.is_need() { self.answering(edges[k] + offset) } else { NONE }
    }
}
