//! A container's bindings and their dependencies, as data.

use core::{fmt, iter};

use crate::table::decl::{Decl, NONE, TWIN, is_omitted, whole_of};
use crate::table::edges::{MUTABLE, NO_WAITS, Records, Waits};
use crate::table::text::without_raw_prefix;

/// A container's bindings and their dependencies: the type of `App::GRAPH`.
///
/// It prints as text with `Display`, and with [`dot`](Self::dot) and [`mermaid`](Self::mermaid)
/// as a diagram. None of this allocates, and a program that does not use it does not contain it.
///
/// ```
/// struct Uart(u32);
///
/// wirewrap::container! {
///     struct App {
///         const baud: u32 = 9600;
///         uart: Uart = Uart;
///     }
/// }
///
/// assert_eq!(App::GRAPH.to_string(), "App\n  baud: u32 (const)\n  uart: Uart (singleton) -> baud\n");
/// ```
#[derive(Clone, Copy)]
pub struct Graph(Records);

#[inline]
pub const fn graph(records: Records) -> Graph {
    Graph(records)
}

impl Graph {
    #[inline]
    fn is_spared(self, n: usize) -> bool {
        self.0.is_unmet(n) && self.0.next_user(n, 0) != NONE
    }

    /// The container's name.
    #[must_use]
    #[inline]
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// The bindings in listed order, those of partials first, overridden ones included. A partial that arrives twice is listed
    /// once. With `needs ..`, the needs that are left to `replace` are listed too.
    #[inline]
    pub fn bindings(self) -> impl Iterator<Item = Binding> + Clone {
        (0..self.0.decls.len()).map(move |number| Binding { records: self.0, number }).filter(move |binding| {
            binding.decl().kind.is_binding() && !binding.decl().has(TWIN) || self.is_spared(binding.number)
        })
    }
}

impl fmt::Debug for Graph {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} ", self.0.name)?;
        out.debug_list().entries(self.bindings()).finish()
    }
}

/// One binding of a [`Graph`].
#[derive(Clone, Copy)]
pub struct Binding {
    records: Records,
    pub(super) number: usize,
}

impl Binding {
    #[inline]
    const fn decl(self) -> &'static Decl {
        &self.records.decls[self.number]
    }

    /// Its words. A part has those of its pattern too.
    #[inline]
    pub(super) const fn has(self, flag: u16) -> bool {
        self.decl().has(flag) || self.records.decls[whole_of(self.records.decls, self.number)].has(flag)
    }

    #[inline]
    const fn waits(self) -> Waits {
        if self.decl().is_live() { self.records.waits(whole_of(self.records.decls, self.number)) } else { NO_WAITS }
    }

    /// The binding's name.
    #[must_use]
    #[inline]
    pub const fn name(self) -> &'static str {
        without_raw_prefix(self.decl().name)
    }

    /// The type as it was written. The compiler chooses the spacing. A `run` step has none.
    #[must_use]
    #[inline]
    pub const fn type_name(self) -> &'static str {
        self.decl().ty
    }

    /// The type after `as`, if there is one.
    #[must_use]
    #[inline]
    pub fn key_name(self) -> Option<&'static str> {
        Some(self.decl().key).filter(|key| !key.is_empty())
    }

    /// The words for its kind, such as `"singleton"` or `"move input"`.
    #[must_use]
    #[inline]
    pub const fn kind(self) -> &'static str {
        self.decl().kind.words()
    }

    /// The partial in which it was written, unless it is the container's own.
    #[must_use]
    #[inline]
    pub fn partial(self) -> Option<&'static str> {
        Some(without_raw_prefix(self.decl().origin)).filter(|origin| !origin.is_empty())
    }

    /// The override that has taken its place, if any.
    #[must_use]
    #[inline]
    pub fn overridden_by(self) -> Option<Self> {
        (!self.decl().is_live() && !self.is_omitted()).then(|| Self { number: self.decl().replacement, ..self })
    }

    /// Whether a host has left it out with `omit`.
    #[must_use]
    #[inline]
    pub const fn is_omitted(self) -> bool {
        is_omitted(self.records.decls, self.number)
    }

    /// What it is given, in the order of the constructor's parameters. A binding that is overridden or
    /// omitted is given nothing.
    #[inline]
    pub fn dependencies(self) -> impl Iterator<Item = Self> + Clone {
        self.arguments().map(|(dependency, _)| dependency)
    }

    /// Those of its [`dependencies`](Self::dependencies) that are `move` or `mut` values, and that it only borrows for the call.
    #[inline]
    pub fn loans(self) -> impl Iterator<Item = Self> + Clone {
        self.arguments().filter(|(_, sign)| !sign.is_empty()).map(|(lent, _)| lent)
    }

    /// Its dependencies, each with the `&` or `&mut` of a loan.
    #[inline]
    pub(super) fn arguments(self) -> impl Iterator<Item = (Self, &'static str)> + Clone {
        let mut waits: Waits = self.waits();
        iter::repeat_with(move || waits.next_edge(&self.records)).take_while(|&(number, _)| number != NONE).map(
            move |(number, how)| {
                let is_loan: bool = how != 0 && self.records.decls[number].kind.moves();
                (
                    Self { number, ..self },
                    if !is_loan {
                        ""
                    } else if how & MUTABLE == 0 {
                        "&"
                    } else {
                        "&mut "
                    },
                )
            },
        )
    }

    /// What its `after` clauses name.
    #[inline]
    pub fn after(self) -> impl Iterator<Item = Self> + Clone {
        let mut waits: Waits = self.waits();
        iter::repeat_with(move || waits.next_after(&self.records))
            .take_while(|&number| number != NONE)
            .map(move |number| Self { number, ..self })
    }
}
