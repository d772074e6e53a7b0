//! The model of who gets what: names, keys, needs, overrides, omissions and lists.
//!
//! It follows the manual in the plainest way, by searching, and shares nothing with the crate.

use crate::case::{Case, Id, Kind, Type};
use crate::entry::Argument;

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
                let replaces = case[id].overrides && visible[..imported].iter().any(|&other| case[other].name == case[id].name);
                if !replaces && case[id].kind != Kind::Omit {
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

    /// What a constructor can ask for, by name at least.
    pub fn sources(&self, unit: usize) -> impl Iterator<Item = Id> {
        self.visible(unit).filter(|&id| self.case[id].kind.has_key())
    }

    /// What can be asked for by type.
    pub fn keyed(&self, unit: usize) -> impl Iterator<Item = Id> {
        self.sources(unit).filter(|&id| !self.case[id].named)
    }

    pub fn by_name(&self, unit: usize, name: &str) -> Option<Id> {
        self.visible(unit).find(|&id| self.case[id].name == name)
    }

    /// An `inherit parent` stands for each key that the parent has.
    pub fn by_key(&self, unit: usize, key: Type) -> Option<Id> {
        let own = self.keyed(unit).find(|&id| self.case[id].keys().any(|own| own == key));
        own.or_else(|| self.open_parent(unit).filter(|_| self.by_key(self.parent(unit).unwrap(), key).is_some()))
    }

    /// The unit that binds the key, which may be an ancestor, and its binding.
    pub fn origin(&self, unit: usize, key: Type) -> Option<(usize, Id)> {
        let id = self.by_key(unit, key)?;
        if self.case[id].passes_on { self.origin(self.parent(unit)?, key) } else { Some((unit, id)) }
    }

    /// The ancestors' bindings whose keys reach the unit through `inherit parent`.
    pub fn passed_on(&self, unit: usize) -> Vec<Id> {
        let parent = self.open_parent(unit).and(self.parent(unit));
        parent.map_or(Vec::new(), |parent| self.keyed(parent).chain(self.passed_on(parent)).collect())
    }

    pub fn argument(&self, unit: usize, argument: &Argument) -> Option<Id> {
        match &argument.name {
            Some(name) => self.by_name(unit, name),
            None => self.by_key(unit, argument.key),
        }
    }

    /// What meets a need in the host of its partial. That may be another need, or the line that omits it.
    pub fn provider(&self, need: Id) -> Option<Id> {
        let (host, binding) = (self.case.host(need.unit)?, &self.case[need]);
        let omission = self.case.own(host).find(|&id| self.case[id].kind == Kind::Omit && self.case[id].name == binding.name);
        if omission.is_some() && self.by_name(host, &binding.name).is_none() {
            omission
        } else if binding.named || binding.kind.is_list() {
            self.by_name(host, &binding.name)
        } else {
            self.by_key(host, binding.key)
        }
    }

    /// The unit's `parent` binding, which a partial may hold.
    pub fn parent_binding(&self, unit: usize) -> Option<Id> {
        self.listed(unit).find(|&id| self.case[id].kind == Kind::Parent)
    }

    /// That binding, if it is an `inherit parent`.
    pub fn open_parent(&self, unit: usize) -> Option<Id> {
        self.parent_binding(unit).filter(|&id| self.case[id].passes_on)
    }

    pub fn parent(&self, unit: usize) -> Option<usize> {
        self.parent_binding(unit).map(|_| self.case.containers[self.case.units[unit].level - 1])
    }

    /// The binding that gives the value when `root` is asked for `id`: needs are followed outwards,
    /// and the outermost override or `omit` wins. Only the needs of `root` itself stay as they are.
    pub fn answer(&self, root: usize, mut id: Id) -> Id {
        while self.case[id].kind.is_need() {
            if id.unit == root {
                return id;
            }
            id = self.provider(id).unwrap();
        }
        self.listed[root].iter().copied().rfind(|&other| self.case[other].name == self.case[id].name).unwrap()
    }

    pub fn is_omitted(&self, root: usize, id: Id) -> bool {
        self.case[self.answer(root, id)].kind == Kind::Omit
    }

    fn is_live(&self, root: usize, id: Id) -> bool {
        match self.case[id].kind {
            Kind::Omit => false,
            Kind::Whole => self.case.parts(id).any(|part| self.is_live(root, part)),
            _ => self.answer(root, id) == id && (!self.case[id].is_storage() || self.is_wanted(root, id)),
        }
    }

    /// Whether a live binding takes this storage or comes after it. Only its name reaches it, and other storage uses no names.
    fn is_wanted(&self, root: usize, storage: Id) -> bool {
        let (case, name) = (self.case, &self.case[storage].name);
        let takes = |id: Id| case[id].arguments().iter().any(|taken| taken.name.as_ref() == Some(name));
        self.listed(root).any(|id| (takes(id) || case[id].after.contains(name)) && self.is_live(root, id))
    }

    /// The bindings that are neither overridden nor omitted, in listed order. A pattern needs such a part to be among them,
    /// and storage such a user.
    pub fn live(&self, root: usize) -> Vec<Id> {
        self.listed(root).filter(|&id| self.is_live(root, id)).collect()
    }

    /// The live bindings, with each override in the place of the first binding that it replaces. A pattern has the first
    /// place that one of its live parts has.
    pub fn placed(&self, root: usize) -> Vec<Id> {
        let (case, mut live) = (self.case, self.live(root));
        let place = |id: Id| self.listed(root).position(|first| case[first].name == case[id].name);
        let parts = |id: Id| case.parts(id).filter(move |&part| case[id].kind == Kind::Whole && self.is_live(root, part));
        live.sort_by_cached_key(|&id| parts(id).chain([id]).map(place).min());
        live
    }

    /// What an error calls a live binding. A pattern goes by its first live part.
    pub fn label(&self, root: usize, id: Id) -> &'c str {
        let front = self.case.parts(id).find(|&part| !self.case[id].part && self.is_live(root, part));
        self.case[front.unwrap_or(id)].plain_name()
    }

    /// A name joins where it first says `into`, and its outermost override stands in that place.
    pub fn members(&self, root: usize, list: Id) -> Vec<Id> {
        let mut members = Vec::new();
        for id in self.listed(root).filter(|&id| self.case[id].lists.contains(&self.case[list].name)) {
            let member = self.answer(root, id);
            if !members.contains(&member) && !self.is_omitted(root, id) {
                members.push(member);
            }
        }
        members
    }

    pub fn dependencies(&self, root: usize, id: Id) -> Vec<Id> {
        let binding = &self.case[id];
        match (binding.kind, &binding.target) {
            _ if binding.part => vec![self.case.whole(id).unwrap()],
            (Kind::List | Kind::ArcList, _) => self.members(root, id),
            (Kind::Inherit, _) => vec![self.parent_binding(root).unwrap()],
            (_, Some(target)) => vec![self.answer(root, self.by_name(id.unit, target).unwrap())],
            _ => binding
                .arguments()
                .into_iter()
                .map(|argument| self.answer(root, self.argument(id.unit, argument).unwrap()))
                .collect(),
        }
    }

    pub fn after(&self, root: usize, id: Id) -> Vec<Id> {
        self.case[id].after.iter().map(|name| self.answer(root, self.by_name(id.unit, name).unwrap())).collect()
    }

    /// All that has to come before a binding.
    pub fn edges(&self, root: usize, id: Id) -> Vec<Id> {
        [self.after(root, id), self.dependencies(root, id)].concat()
    }

    /// Each live binding with its dependencies.
    pub fn graph(&self, root: usize) -> Vec<(Id, Vec<Id>)> {
        self.live(root).into_iter().map(|id| (id, self.dependencies(root, id))).collect()
    }

    /// The bindings whose accessors may be called: not a `move` binding that has a consumer.
    pub fn accessible(&self, root: usize) -> Vec<Id> {
        let graph = self.graph(root);
        let is_consumed = |id: Id| self.case[id].kind.moves() && graph.iter().any(|(_, dependencies)| dependencies.contains(&id));
        graph.iter().map(|(id, _)| *id).filter(|&id| self.case[id].kind.has_key() && !is_consumed(id)).collect()
    }

    /// Whether the header has `-> E`. A partial needs one for its own bindings only.
    pub fn is_fallible(&self, unit: usize) -> bool {
        let Case { units, .. } = self.case;
        let can_fail = |id: Id| self.case[id].fallible || self.case[id].hook.is_some_and(|hook| hook.fallible);
        units[unit].fallible || self.listed(unit).any(|id| can_fail(id) && (id.unit == unit || !units[unit].partial))
    }

    pub fn has_start(&self, container: usize) -> bool {
        self.is_fallible(container)
            || self.start_is_exclusive(container)
            || self.listed(container).any(|id| self.case[id].is_marked())
    }

    /// Whether `start` takes `&mut self`.
    pub fn start_is_exclusive(&self, container: usize) -> bool {
        self.case.units[container].eager || self.listed(container).any(|id| self.case[id].kind == Kind::Mut)
    }

    pub fn start_is_async(&self, container: usize) -> bool {
        self.listed(container).any(|id| self.case[id].awaited) || self.is_fallible(container) && self.shutdown_is_async(container)
    }

    pub fn shutdown_is_async(&self, container: usize) -> bool {
        self.listed(container).any(|id| self.case[id].hook.is_some_and(|hook| hook.awaited))
    }

    pub fn shutdown_is_fallible(&self, container: usize) -> bool {
        self.listed(container).any(|id| self.case[id].hook.is_some_and(|hook| hook.fallible))
    }
}
