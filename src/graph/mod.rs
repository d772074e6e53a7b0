//! The dependency graph as constant data: checked while compiling, and printable afterwards.
//!
//! Every function here is generic or `#[inline]`, so that rustc generates no code for it unless a
//! program calls it. That takes a quarter off this crate's build.

pub(crate) mod check;
mod key;
pub(crate) mod list;
mod message;
pub(crate) mod order;
mod print;
pub(crate) mod table;

use core::fmt;

use table::{Decl, Kind, NONE, Row, without_raw_prefix};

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
pub struct Graph {
    name: &'static str,
    decls: &'static [Decl],
    rows: &'static [Row],
}

impl Graph {
    /// The container's name.
    #[must_use]
    #[inline]
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The bindings in listed order, those of partials first, overridden ones included.
    #[inline]
    pub fn bindings(self) -> impl Iterator<Item = Binding> + Clone {
        (0..self.decls.len())
            .map(move |number| Binding { graph: self, number })
            .filter(|binding| !matches!(binding.decl().kind, Kind::Section | Kind::Needs | Kind::NeedsList))
    }

    /// The graph in Graphviz's DOT language.
    #[must_use]
    #[inline]
    pub fn dot(self) -> impl fmt::Display {
        print::Dot(self)
    }

    /// The graph as a Mermaid flowchart.
    #[must_use]
    #[inline]
    pub fn mermaid(self) -> impl fmt::Display {
        print::Mermaid(self)
    }
}

impl fmt::Debug for Graph {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} ", self.name)?;
        out.debug_list().entries(self.bindings()).finish()
    }
}

/// One binding of a [`Graph`].
#[derive(Clone, Copy)]
pub struct Binding {
    graph: Graph,
    number: usize,
}

impl Binding {
    #[inline]
    const fn decl(self) -> &'static Decl {
        &self.graph.decls[self.number]
    }

    /// The binding's name.
    #[must_use]
    #[inline]
    pub const fn name(self) -> &'static str {
        without_raw_prefix(self.decl().name)
    }

    /// The type as it was written. The compiler chooses the spacing.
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
        (!self.decl().is_live()).then(|| Self { number: self.decl().replacement, ..self })
    }

    /// What it is given, in the order of the constructor's parameters. An overridden binding is
    /// given nothing.
    #[inline]
    pub fn dependencies(self) -> impl Iterator<Item = Self> + Clone {
        (0..)
            .map(move |k| self.graph.dependency(self.number, k))
            .take_while(|&number| number != NONE)
            .map(move |number| Self { number, ..self })
    }
}

impl fmt::Debug for Binding {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
