//! What a constructor takes, as data: the entries of its `with`, which nest.

use crate::case::Type;

#[derive(Clone, Debug)]
pub enum Entry {
    Argument(Argument),
    Expression(Expression),
    Call(Call),
}

/// An entry that a binding supplies.
#[derive(Clone, Debug)]
pub struct Argument {
    pub key: Type,
    /// Without one, it goes by type.
    pub name: Option<String>,
    /// The function keeps this reference, or calls this deferred handle.
    pub used: bool,
    /// Is written `mut name: Type`, in place of that binding's line.
    pub declares: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expression {
    Literal,
    /// A lone identifier in braces.
    Braced,
    /// A lone identifier, which only a call can take.
    Constant,
    /// A reference that has to be coerced.
    Coerced,
}

/// `path(entries)`. It leaves a trace, whether it is wired or a plain expression.
#[derive(Clone, Debug)]
pub struct Call {
    pub entries: Vec<Entry>,
    pub gives: Gives,
    /// Seeds the form of its path.
    pub style: u64,
}

/// What a call returns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gives {
    Mark,
    /// It has to be dropped.
    Owned,
    /// It may hold one of the call's arguments.
    Borrower,
}

impl Argument {
    pub fn new(key: Type, name: Option<String>, used: bool) -> Self {
        Self { key, name, used, declares: false }
    }
}

impl Entry {
    /// Whether no binding has a hand in it.
    pub fn is_plain(&self) -> bool {
        arguments(std::slice::from_ref(self)).is_empty()
    }
}

/// Every entry with the number of calls around it, from left to right. A call comes before its own entries.
pub fn walk(entries: &[Entry]) -> Vec<(usize, &Entry)> {
    let mut found = Vec::new();
    for entry in entries {
        found.push((0, entry));
        if let Entry::Call(call) = entry {
            found.extend(walk(&call.entries).into_iter().map(|(depth, inner)| (depth + 1, inner)));
        }
    }
    found
}

/// At any depth, from left to right.
pub fn arguments(entries: &[Entry]) -> Vec<&Argument> {
    walk(entries)
        .into_iter()
        .filter_map(|(_, entry)| if let Entry::Argument(argument) = entry { Some(argument) } else { None })
        .collect()
}

/// At any depth, from left to right.
pub fn calls(entries: &[Entry]) -> Vec<&Call> {
    walk(entries).into_iter().filter_map(|(_, entry)| if let Entry::Call(call) = entry { Some(call) } else { None }).collect()
}

/// Removes the entries that are `unwanted`, which is asked in the order of `walk` and told whether a call is around them.
pub fn prune(entries: &mut Vec<Entry>, in_call: bool, unwanted: &mut impl FnMut(&Entry, bool) -> bool) {
    entries.retain_mut(|entry| {
        let is_kept = !unwanted(entry, in_call);
        if let (true, Entry::Call(call)) = (is_kept, entry) {
            prune(&mut call.entries, true, unwanted);
        }
        is_kept
    });
}

/// The label of what the `n`th entry makes, among those of the function that has the label `site`.
pub fn site(site: &str, n: usize) -> String {
    format!("{site}+{n}")
}
