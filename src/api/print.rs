//! A graph as text, DOT and Mermaid.

use core::fmt::{self, Display, Formatter, Write};

use super::graph::{Binding, Graph};
use crate::table::decl::{ASYNC, EAGER, NAMED, OVERRIDE, TRY};

impl Graph {
    /// The graph in Graphviz's DOT language.
    #[must_use]
    #[inline]
    pub fn dot(self) -> impl fmt::Display {
        Dot(self)
    }

    /// The graph as a Mermaid flowchart.
    #[must_use]
    #[inline]
    pub fn mermaid(self) -> impl fmt::Display {
        Mermaid(self)
    }
}

impl fmt::Debug for Binding {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// Writes text from the compiler, which breaks long types into lines, on one line.
#[inline]
fn one_line(out: &mut dyn Write, text: &str) -> fmt::Result {
    for (index, word) in text.split_ascii_whitespace().enumerate() {
        out.write_str(if index == 0 { "" } else { " " })?;
        out.write_str(word)?;
    }
    Ok(())
}

/// Writes `Console as dyn Logger`.
#[inline]
fn types(out: &mut dyn Write, binding: Binding) -> fmt::Result {
    one_line(out, binding.type_name())?;
    binding.key_name().map_or(Ok(()), |key| out.write_str(" as ").and_then(|()| one_line(out, key)))
}

/// Writes `eager singleton, from Sensors, overridden`.
#[inline]
fn remarks(out: &mut dyn Write, binding: Binding) -> fmt::Result {
    for (flag, word) in [(OVERRIDE, "override "), (NAMED, "named "), (EAGER, "eager "), (TRY, "try "), (ASYNC, "async ")] {
        out.write_str(if binding.has(flag) { word } else { "" })?;
    }
    out.write_str(binding.kind())?;
    if let Some(partial) = binding.partial() {
        write!(out, ", from {partial}")?;
    }
    out.write_str(if binding.is_omitted() { ", omitted" } else { "" })?;
    out.write_str(if binding.overridden_by().is_some() { ", overridden" } else { "" })
}

/// One line: `users: Users<'a> (singleton) -> logger, &mut delay, after migrate`.
impl Display for Binding {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.name(), if self.type_name().is_empty() { "" } else { ": " })?;
        types(out, *self)?;
        out.write_str(" (")?;
        remarks(out, *self)?;
        out.write_str(")")?;
        let arguments = self.arguments().map(|(dependency, sign)| (sign, dependency));
        let after = self.after().enumerate().map(|(index, earlier)| (if index == 0 { "after " } else { "" }, earlier));
        for (index, (word, binding)) in arguments.chain(after).enumerate() {
            write!(out, "{}{word}{}", if index == 0 { " -> " } else { ", " }, binding.name())?;
        }
        Ok(())
    }
}

/// The container's name, then a line for each binding.
impl Display for Graph {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", self.name())?;
        self.bindings().try_for_each(|binding| writeln!(out, "  {binding}"))
    }
}

type Escape = fn(&mut Formatter<'_>, char) -> fmt::Result;

/// Passes each character through a format's escape function.
struct Escaped<'a, 'f>(&'a mut Formatter<'f>, Escape);

impl Write for Escaped<'_, '_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| (self.1)(self.0, character))
    }
}

/// Writes a node's label: its name, its types and its words, a line each.
#[inline]
fn label(out: &mut Formatter<'_>, binding: Binding, escape: Escape) -> fmt::Result {
    let mut out: Escaped<'_, '_> = Escaped(out, escape);
    writeln!(out, "{}", binding.name())?;
    if !binding.type_name().is_empty() {
        types(&mut out, binding)?;
        writeln!(out)?;
    }
    remarks(&mut out, binding)
}

/// Writes every edge, with the arrow for a dependency, for a loan, for `after`, or from a binding to its override.
#[inline]
fn arrows(out: &mut Formatter<'_>, graph: Graph, [needs, borrows, after, replaced]: [[&str; 2]; 4]) -> fmt::Result {
    for from in graph.bindings() {
        let dependencies = from
            .arguments()
            .map(|(to, sign)| (to, if sign.is_empty() { needs } else { borrows }))
            .chain(from.after().map(|to| (to, after)));
        for (to, [arrow, end]) in dependencies.chain(from.overridden_by().map(|to| (to, replaced))) {
            writeln!(out, "  n{} {arrow} n{}{end}", from.number, to.number)?;
        }
    }
    Ok(())
}

struct Dot(Graph);

impl Display for Dot {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "digraph \"{}\" {{\n  node [shape=box];", self.0.name())?;
        for binding in self.0.bindings() {
            write!(out, "  n{} [label=\"", binding.number)?;
            label(out, binding, |out, character| match character {
                '\n' => out.write_str("\\n"),
                '&' => out.write_str("&amp;"),
                '"' | '\\' => write!(out, "\\{character}"),
                _ => out.write_char(character),
            })?;
            writeln!(
                out,
                "\"{}];",
                if binding.overridden_by().is_some() || binding.is_omitted() { ", style=dashed" } else { "" }
            )?;
        }
        arrows(
            out,
            self.0,
            [["->", ";"], ["->", " [label=borrows];"], ["->", " [style=dotted, label=after];"], ["->", " [style=dashed];"]],
        )?;
        writeln!(out, "}}")
    }
}

struct Mermaid(Graph);

impl Display for Mermaid {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "---\ntitle: \"{}\"\n---\nflowchart TD", self.0.name())?;
        for binding in self.0.bindings() {
            write!(out, "  n{}[\"", binding.number)?;
            // A label is read as HTML and as Markdown, so everything special to either is a code.
            label(out, binding, |out, character| match character {
                '\n' => out.write_str("<br>"),
                // Mermaid breaks the line at a backslash and an `n`, even when the first is a code.
                '\\' => out.write_str("#92;<wbr>"),
                ' ' | ',' | '\'' => out.write_char(character),
                _ if character.is_ascii_punctuation() => write!(out, "#{};", u32::from(character)),
                _ => out.write_char(character),
            })?;
            writeln!(out, "\"]")?;
        }
        arrows(out, self.0, [["-->", ""], ["-->|borrows|", ""], ["-.->|after|", ""], ["-.->", ""]])
    }
}
