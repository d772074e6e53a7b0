//! A graph as text, DOT and Mermaid.

use core::fmt::{self, Display, Formatter, Write};

use super::table::{ASYNC, EAGER, NAMED, OVERRIDE, TRY};
use super::{Binding, Graph};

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
        out.write_str(if binding.decl().has(flag) { word } else { "" })?;
    }
    out.write_str(binding.kind())?;
    if let Some(partial) = binding.partial() {
        write!(out, ", from {partial}")?;
    }
    out.write_str(if binding.overridden_by().is_some() { ", overridden" } else { "" })
}

/// One line: `users: Users<'a> (singleton) -> logger, config`.
impl Display for Binding {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}: ", self.name())?;
        types(out, *self)?;
        out.write_str(" (")?;
        remarks(out, *self)?;
        out.write_str(")")?;
        for (index, dependency) in self.dependencies().enumerate() {
            write!(out, "{}{}", if index == 0 { " -> " } else { ", " }, dependency.name())?;
        }
        Ok(())
    }
}

/// The container's name, then a line for each binding.
impl Display for Graph {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", self.name)?;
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

/// Writes a node's label in three lines.
#[inline]
fn label(out: &mut Formatter<'_>, binding: Binding, escape: Escape) -> fmt::Result {
    let mut out: Escaped<'_, '_> = Escaped(out, escape);
    writeln!(out, "{}", binding.name())?;
    types(&mut out, binding)?;
    writeln!(out)?;
    remarks(&mut out, binding)
}

/// Writes every edge, with the arrow for a dependency or the one from a binding to its override.
#[inline]
fn arrows(out: &mut Formatter<'_>, graph: Graph, needs: [&str; 2], replaced: [&str; 2]) -> fmt::Result {
    for from in graph.bindings() {
        let dependencies = from.dependencies().map(|to| (to, needs));
        for (to, [arrow, end]) in dependencies.chain(from.overridden_by().map(|to| (to, replaced))) {
            writeln!(out, "  n{} {arrow} n{}{end}", from.number, to.number)?;
        }
    }
    Ok(())
}

pub(super) struct Dot(pub(super) Graph);

impl Display for Dot {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "digraph \"{}\" {{\n  node [shape=box];", self.0.name)?;
        for binding in self.0.bindings() {
            write!(out, "  n{} [label=\"", binding.number)?;
            label(out, binding, |out, character| match character {
                '\n' => out.write_str("\\n"),
                '&' => out.write_str("&amp;"),
                '"' | '\\' => write!(out, "\\{character}"),
                _ => out.write_char(character),
            })?;
            writeln!(out, "\"{}];", if binding.overridden_by().is_some() { ", style=dashed" } else { "" })?;
        }
        arrows(out, self.0, ["->", ";"], ["->", " [style=dashed];"])?;
        writeln!(out, "}}")
    }
}

pub(super) struct Mermaid(pub(super) Graph);

impl Display for Mermaid {
    #[inline]
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(out, "---\ntitle: \"{}\"\n---\nflowchart TD", self.0.name)?;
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
        arrows(out, self.0, ["-->", ""], ["-.->", ""])
    }
}
