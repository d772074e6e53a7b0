//! What each record depends on.

use super::decl::{ASYNC, Decl, EAGER, NONE, PART, TRY, front_of, is_omitted, whole_of};
use super::kind::Kind;
use super::list::joins;
use super::text::without_raw_prefix;

/// On an edge, beside the record's number: the constructor only borrows the value, with `&` or, with both, `&mut`.
pub const LOAN: usize = 1 << 13;
pub const MUTABLE: usize = 1 << 14;
/// The bits of an edge that are the number.
pub const NUMBER: usize = LOAN - 1;

/// What the type checker found out about a record: what its constructor is given.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub edges: &'static [usize],
    /// From where the numbers count.
    pub offset: usize,
}

#[inline]
pub const fn row(edges: &'static [usize]) -> Row {
    Row { edges, offset: 0 }
}

pub const NO_EDGES: Row = row(&[]);

/// All that is known of a declaration.
#[derive(Clone, Copy)]
pub struct Records {
    pub name: &'static str,
    pub decls: &'static [Decl],
    pub rows: &'static [Row],
    /// Whether the header has `Eager`.
    pub is_eager: bool,
}

/// What one record waits for: its arguments, and then what it comes after.
#[derive(Clone, Copy)]
pub struct Waits {
    pub arguments: &'static [usize],
    pub after: &'static [usize],
    /// From where the numbers count.
    pub offsets: (usize, usize),
}

pub const NO_WAITS: Waits = Waits { arguments: &[], after: &[], offsets: (0, 0) };

impl Waits {
    /// The next argument, or [`NONE`].
    #[inline]
    pub const fn next_argument(&mut self, records: &Records) -> usize {
        self.next_edge(records).0
    }

    /// The same, with whether it is a [`LOAN`] and [`MUTABLE`].
    #[inline]
    pub const fn next_edge(&mut self, records: &Records) -> (usize, usize) {
        while let [first, rest @ ..] = self.arguments {
            self.arguments = rest;
            // An expression in `with` is no edge.
            if *first != NONE {
                return (records.answering((*first & NUMBER) + self.offsets.0), *first & !NUMBER);
            }
        }
        (NONE, 0)
    }

    /// The next that it comes after, or [`NONE`].
    #[inline]
    pub const fn next_after(&mut self, records: &Records) -> usize {
        let [first, rest @ ..] = self.after else { return NONE };
        self.after = rest;
        records.answering(*first + self.offsets.1)
    }

    /// The next of either sort, or [`NONE`].
    #[inline]
    pub const fn next(&mut self, records: &Records) -> usize {
        match self.next_edge(records).0 {
            NONE => self.next_after(records),
            argument => argument,
        }
    }
}

impl Records {
    #[inline]
    pub const fn new(name: &'static str, decls: &'static [Decl], rows: &'static [Row], is_eager: bool) -> Self {
        Self { name: without_raw_prefix(name), decls, rows, is_eager }
    }

    /// The record that answers for record `n`, through overrides and met needs.
    #[inline]
    pub const fn answering(&self, mut n: usize) -> usize {
        loop {
            let decl: &Decl = &self.decls[n];
            if decl.replacement != NONE {
                n = decl.replacement;
            } else if decl.depth == 0 || !decl.kind.is_need() {
                return n;
            } else if let Row { edges: [provider], offset } = self.rows[n] {
                n = *provider + offset;
            } else {
                return n;
            }
        }
    }

    /// Whether record `n` is a partial's need that nothing meets, and that is not omitted.
    #[inline]
    pub const fn is_unmet(&self, n: usize) -> bool {
        let decl: &Decl = &self.decls[n];
        decl.depth != 0 && decl.kind.is_need() && decl.replacement == NONE && self.rows[n].edges.is_empty()
    }

    /// The first binding from record `from` on that takes need `n` or, if that is a list, joins it. [`NONE`] if there is none.
    #[inline]
    pub const fn next_user(&self, n: usize, mut from: usize) -> usize {
        while from < self.decls.len() {
            let mut waits: Waits = self.waits(from);
            let mut used: usize = waits.next(self);
            while used != NONE && used != n {
                used = waits.next(self);
            }
            if used == n || joins(self.decls, from, n) && !is_omitted(self.decls, from) {
                return from;
            }
            from += 1;
        }
        NONE
    }

    /// Whether the declaration itself has `needs ..`.
    #[inline]
    pub const fn is_open(&self) -> bool {
        let mut left: &[Decl] = self.decls;
        while let [earlier @ .., decl @ Decl { depth: 0, .. }] = left {
            if matches!(decl.kind, Kind::Rest) {
                return true;
            }
            left = earlier;
        }
        false
    }

    /// Only what is in use waits for anything. A part waits for its pattern.
    #[inline]
    pub const fn waits(&self, n: usize) -> Waits {
        let decl: &Decl = &self.decls[n];
        if decl.depth != 0 && (decl.kind.is_need() || front_of(self.decls, n) == NONE) {
            return NO_WAITS;
        }
        if decl.flags & PART != 0 {
            return Waits { arguments: &[0], after: &[], offsets: (whole_of(self.decls, n), 0) };
        }
        let row: &Row = &self.rows[n];
        Waits { arguments: row.edges, after: decl.after, offsets: (row.offset, decl.offset) }
    }

    /// Whether `start` builds record `n` even if nothing needs it.
    #[inline]
    pub const fn is_marked(&self, n: usize) -> bool {
        let decl: &Decl = &self.decls[n];
        let asks: bool = self.is_eager || decl.has(EAGER | TRY | ASYNC) || matches!(decl.kind, Kind::Run);
        asks && decl.kind.is_built_once() && !decl.has(PART) && front_of(self.decls, n) != NONE
    }

    /// The step that builds what answers for record `n` on demand, or [`NONE`] if `start` sees to it.
    #[inline]
    pub const fn lazy_step(&self, n: usize) -> usize {
        let n: usize = self.answering(n);
        let whole: usize = whole_of(self.decls, n);
        if self.is_marked(whole) || !self.decls[n].kind.is_binding() { NONE } else { whole }
    }
}
