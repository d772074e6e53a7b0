//! Finds declarations, and reads which names they bind, without judging whether they are valid.

use crate::tokens::{self, Tree};

#[derive(Clone)]
pub struct Declaration {
    /// `container` or `partial`.
    pub maker: String,
    pub trees: Vec<Tree>,
}

impl Declaration {
    pub fn all_in(source: &str) -> Vec<Self> {
        let read = |call: &[Tree]| {
            let maker = call[0].identifier().filter(|name| ["container", "partial"].contains(name) && call[1].is("!"))?;
            Some(Self { maker: maker.into(), trees: call[2].inside("{")?.to_vec() })
        };
        tokens::parse(source).windows(3).filter_map(read).collect()
    }

    pub fn source(&self) -> String {
        format!("wirewrap::{}! {{ {} }}", self.maker, tokens::print(&self.trees))
    }

    pub fn name(&self) -> Option<&str> {
        self.trees.windows(2).find(|pair| pair[0].is("struct"))?[1].identifier()
    }

    pub fn replace(&self, old: &str, new: &str) -> Self {
        Self { maker: self.maker.clone(), trees: tokens::replace(&self.trees, old, new) }
    }

    /// The names that `GRAPH` must list as this declaration's own, in order. A line that seems to bind none
    /// gives its text, which no `GRAPH` has, so that it cannot be passed over in silence.
    pub fn bindings(&self) -> Vec<String> {
        let body = self.trees.last().and_then(|body| body.inside("{")).unwrap_or(&self.trees);
        let lines = body.split(|tree| tree.is(";")).filter(|line| !line.is_empty());
        lines.flat_map(|line| names(line).unwrap_or_else(|| vec![tokens::print(line)])).collect()
    }
}

fn names(line: &[Tree]) -> Option<Vec<String>> {
    let end = line.iter().position(|tree| tree.is(":") || tree.is("=") || tree.is(",")).unwrap_or(line.len());
    let (last, words) = line[..end].split_last()?;
    if last.is("..") && words.last().is_some_and(|word| word.is("needs")) {
        return Some(Vec::new());
    }
    let mut names = storage(line);
    if let Some(pattern) = last.inside("(").or(last.inside("{")) {
        names.extend(parts(pattern)?);
        return Some(names);
    }
    let (name, has) = (last.identifier()?, |wanted: &str| words.iter().any(|word| word.is(wanted)));
    names.extend((!has("needs") && !has("omit")).then(|| name.into()));
    if let Some(pattern) = line.last()?.inside("{").filter(|_| has("input") || name == "input") {
        names.extend(parts(pattern)?);
    }
    Some(names)
}

fn parts(pattern: &[Tree]) -> Option<Vec<String>> {
    pattern.windows(2).filter(|pair| pair[1].is(":")).map(|pair| pair[0].identifier().map(String::from)).collect()
}

/// The names that the line's `with` declares, which are listed before its own.
fn storage(line: &[Tree]) -> Vec<String> {
    let clauses = line.windows(2).filter(|pair| pair[0].is("with")).filter_map(|pair| pair[1].inside("("));
    let entries = clauses.flat_map(|entries| entries.windows(3)).filter(|entry| entry[0].is("mut") && entry[2].is(":"));
    entries.filter_map(|entry| entry[1].identifier().map(String::from)).collect()
}
