//! The model of the order in which bindings start, shut down and drop.
//!
//! Marked bindings start in listed order, each just after those of its dependencies that are not yet built.
//! Where an input, a constant, a need or an unmarked binding is listed never reorders them. Shutdown is the reverse.
//! In all of this, an override counts as listed where the binding that it replaces is.

use std::collections::{HashMap, HashSet};

use crate::case::{Id, Kind};
use crate::wiring::Wiring;

/// For each live binding, what has to come before it.
struct Edges(HashMap<Id, Vec<Id>>);

impl Edges {
    fn new(wiring: &Wiring, root: usize) -> Self {
        Self(wiring.live(root).into_iter().map(|id| (id, wiring.edges(root, id))).collect())
    }

    /// All that these bindings depend on, directly or not.
    fn below(&self, tops: &[Id]) -> HashSet<Id> {
        let (mut found, mut unvisited) = (HashSet::new(), tops.to_vec());
        while let Some(id) = unvisited.pop() {
            unvisited.extend(self.0.get(&id).into_iter().flatten().filter(|&&next| found.insert(next)));
        }
        found
    }

    /// Keeps the order of `wishes`, except that each is just after those that it depends on and that have not come yet.
    fn arrange(&self, wishes: &[Id]) -> Vec<Id> {
        let [first, others @ ..] = wishes else { return Vec::new() };
        let below = self.below(&[*first]);
        let (before, later): (Vec<Id>, Vec<Id>) = others.iter().partition(|id| below.contains(id));
        [self.arrange(&before), vec![*first], self.arrange(&later)].concat()
    }
}

pub fn has_cycle(wiring: &Wiring, root: usize) -> bool {
    let mut waiting = Edges::new(wiring, root).0;
    while let Some(&free) = waiting.keys().find(|id| !waiting[id].iter().any(|next| waiting.contains_key(next))) {
        waiting.remove(&free);
    }
    !waiting.is_empty()
}

/// Under `Eager`, that is whatever is built once.
pub fn is_marked(wiring: &Wiring, root: usize, id: Id) -> bool {
    let binding = &wiring.case[id];
    binding.is_marked() || wiring.case.units[root].eager && binding.kind.is_built_once() && !binding.part
}

/// What `start` builds, in order: the marked bindings, and what those need that is kept, other than through a
/// deferred handle. An unmarked value that is not kept is made when it is wanted.
pub fn start(wiring: &Wiring, root: usize) -> Vec<Id> {
    let case = wiring.case;
    let (marked, unmarked): (Vec<Id>, Vec<Id>) = wiring.placed(root).into_iter().partition(|&id| is_marked(wiring, root, id));
    let mut edges = Edges::new(wiring, root);
    let mut plan = edges.arrange(&[&marked[..], &unmarked].concat());
    edges.0.retain(|&id, _| case[id].kind != Kind::Deferred);
    let needed = edges.below(&marked);
    plan.retain(|id| marked.contains(id) || needed.contains(id) && case[*id].kind.is_built_once() && !case[*id].kind.moves());
    plan
}

/// Every live binding: dependents before what they use, the reverse of `start`, and otherwise the last listed first.
pub fn shutdown(wiring: &Wiring, root: usize) -> Vec<Id> {
    let mut edges = Edges::new(wiring, root);
    let live = wiring.placed(root);
    let with_parts = |id: Id| [id].into_iter().chain(wiring.case.parts(id).filter(|part| live.contains(part)));
    let started: Vec<Id> = start(wiring, root).into_iter().filter(|&id| !wiring.case[id].part).flat_map(with_parts).collect();
    for pair in started.windows(2) {
        edges.0.entry(pair[1]).or_default().push(pair[0]);
    }
    edges.arrange(&live).into_iter().rev().collect()
}

/// Without `Drop`, an override goes where it is written.
pub fn drop(wiring: &Wiring, root: usize) -> Vec<Id> {
    if wiring.case.units[root].drops { shutdown(wiring, root) } else { wiring.live(root) }
}

/// The `move` fields of what an `Eager + Drop` container's `start` returns: the last listed first. If that would drop a value
/// before a dependent, no one order is promised.
pub fn drop_parts(wiring: &Wiring, root: usize) -> Option<Vec<Id>> {
    let (edges, fields) = (Edges::new(wiring, root), wiring.accessible(root));
    let is_moved = |id: &Id| fields.contains(id) && matches!(wiring.case[*id].kind, Kind::Move | Kind::MoveInput);
    let moved: Vec<Id> = wiring.placed(root).into_iter().rev().filter(is_moved).collect();
    (0..moved.len()).all(|n| !moved[..n].iter().any(|gone| edges.below(&moved[n..=n]).contains(gone))).then_some(moved)
}
