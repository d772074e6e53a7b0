//! The model of who gets what: names, keys, needs, overrides, lists and the order of bindings.
//!
//! It follows the manual in the plainest way, by searching, and shares nothing with the crate.

use crate::case::{Argument, Case, Hook, Id, Kind, Type};

pub struct Wiring<'c> {
    pub case: &'c Case,
    /// For each unit, its partials' bindings and then its own, without any `needs`.
    listed: Vec<Vec<Id>>,
    /// For each unit, what its constructors can ask for: the first binding of each name, and its own `needs`.
    visible: Vec<Vec<Id>>,
}

impl<'c> Wiring<'c> {
    pub fn new(case: &'c Case) -> Self {
        let mut wiring = Self { case, listed: Vec::new(), visible: Vec::new() };
        for (n, unit) in case.units.iter().enumerate() {
            let mut listed: Vec<Id> = unit.extends.iter().flat_map(|&partial| wiring.listed[partial].clone()).collect();
            let mut visible: Vec<Id> = unit.extends.iter().flat_map(|&partial| wiring.offered(partial)).collect();
            let imported = visible.len();
            for id in case.own(n) {
                if !case[id].kind.is_need() {
                    listed.push(id);
                }
                if !(case[id].overrides && visible[..imported].iter().any(|&other| case[other].name == case[id].name)) {
                    visible.push(id);
                }
            }
            wiring.listed.push(listed);
            wiring.visible.push(visible);
        }
        wiring
    }

    pub fn listed(&self, unit: usize) -> impl Iterator<Item = Id> {
        self.listed[unit].iter().copied()
    }

    pub fn visible(&self, unit: usize) -> impl Iterator<Item = Id> {
        self.visible[unit].iter().copied()
    }

    fn offered(&self, unit: usize) -> impl Iterator<Item = Id> {
        self.visible(unit).filter(|&id| !self.case[id].kind.is_need())
    }

    /// What can be asked for by type. A `parent` can, but no case does so.
    pub fn keyed(&self, unit: usize) -> impl Iterator<Item = Id> {
        self.visible(unit).filter(|&id| !self.case[id].named && self.case[id].kind != Kind::Parent)
    }

    pub fn by_name(&self, unit: usize, name: &str) -> Option<Id> {
        self.visible(unit).find(|&id| self.case[id].name == name)
    }

    pub fn by_key(&self, unit: usize, key: Type) -> Option<Id> {
        self.keyed(unit).find(|&id| self.case[id].key == key)
    }

    pub fn argument(&self, unit: usize, argument: &Argument) -> Option<Id> {
        match &argument.name {
            Some(name) => self.by_name(unit, name),
            None => self.by_key(unit, argument.key),
        }
    }

    /// What meets a need in the host of its partial. That may be another need.
    pub fn provider(&self, need: Id) -> Option<Id> {
        let (host, binding) = (self.case.host(need.unit)?, &self.case[need]);
        if binding.named || binding.kind == Kind::NeedsList {
            self.by_name(host, &binding.name)
        } else {
            self.by_key(host, binding.key)
        }
    }

    /// The unit's `parent` binding, which a partial may hold.
    pub fn parent_binding(&self, unit: usize) -> Option<Id> {
        self.listed(unit).find(|&id| self.case[id].kind == Kind::Parent)
    }

    pub fn parent(&self, unit: usize) -> Option<usize> {
        self.parent_binding(unit).map(|_| self.case.containers[self.case.units[unit].level - 1])
    }

    /// The binding that gives the value when `root` is asked for `id`: needs are followed outwards,
    /// and the outermost override wins. Only the needs of `root` itself stay as they are.
    pub fn answer(&self, root: usize, mut id: Id) -> Id {
        while self.case[id].kind.is_need() {
            if id.unit == root {
                return id;
            }
            id = self.provider(id).unwrap();
        }
        self.listed[root].iter().copied().rfind(|&other| self.case[other].name == self.case[id].name).unwrap()
    }

    /// The bindings that are not overridden, in listed order.
    pub fn live(&self, root: usize) -> Vec<Id> {
        self.listed(root).filter(|&id| self.answer(root, id) == id).collect()
    }

    /// A name joins where it first says `into`, and its outermost override stands in that place.
    pub fn members(&self, root: usize, list: Id) -> Vec<Id> {
        let mut members = Vec::new();
        for id in self.listed(root).filter(|&id| self.case[id].lists.contains(&self.case[list].name)) {
            let member = self.answer(root, id);
            if !members.contains(&member) {
                members.push(member);
            }
        }
        members
    }

    pub fn dependencies(&self, root: usize, id: Id) -> Vec<Id> {
        let binding = &self.case[id];
        match (binding.kind, &binding.target) {
            (Kind::List, _) => self.members(root, id),
            (Kind::Inherit, _) => vec![self.parent_binding(root).unwrap()],
            (_, Some(target)) => vec![self.answer(root, self.by_name(id.unit, target).unwrap())],
            _ => binding.arguments.iter().map(|argument| self.answer(root, self.argument(id.unit, argument).unwrap())).collect(),
        }
    }

    /// Each live binding with its dependencies.
    pub fn graph(&self, root: usize) -> Vec<(Id, Vec<Id>)> {
        self.live(root).into_iter().map(|id| (id, self.dependencies(root, id))).collect()
    }

    /// Takes, again and again, the first listed binding whose dependencies have all come. Gives
    /// nothing if there is a cycle.
    pub fn order(&self, root: usize) -> Option<Vec<Id>> {
        let mut waiting = self.graph(root);
        let mut order: Vec<Id> = Vec::new();
        while !waiting.is_empty() {
            let has_come = |id: &Id| self.case[*id].kind.is_need() || order.contains(id);
            let next = waiting.iter().position(|(_, dependencies)| dependencies.iter().all(has_come))?;
            order.push(waiting.remove(next).0);
        }
        Some(order)
    }

    /// The bindings whose accessors may be called: not a `move` binding that has a consumer.
    pub fn accessible(&self, root: usize) -> Vec<Id> {
        let graph = self.graph(root);
        let is_consumed = |id: Id| self.case[id].kind.moves() && graph.iter().any(|(_, dependencies)| dependencies.contains(&id));
        graph.iter().map(|(id, _)| *id).filter(|&id| self.case[id].kind != Kind::Parent && !is_consumed(id)).collect()
    }

    /// Whether the header has `-> E`. A partial needs one for its own bindings only.
    pub fn is_fallible(&self, unit: usize) -> bool {
        let Case { units, .. } = self.case;
        units[unit].fallible || self.listed(unit).any(|id| self.case[id].fallible && (id.unit == unit || !units[unit].partial))
    }

    pub fn has_start(&self, container: usize) -> bool {
        self.is_fallible(container) || self.listed(container).any(|id| self.case[id].is_marked())
    }

    pub fn shutdown_is_async(&self, container: usize) -> bool {
        self.listed(container).any(|id| self.case[id].hook == Some(Hook::Async))
    }

    pub fn start_is_async(&self, container: usize) -> bool {
        self.listed(container).any(|id| self.case[id].awaited) || self.is_fallible(container) && self.shutdown_is_async(container)
    }
}
