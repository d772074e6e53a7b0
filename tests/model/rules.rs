//! The model of what is an error. The generator keeps only edits after which nothing is, and a
//! planted fault is an edit after which exactly one thing is.

use crate::case::{Case, Header, Id, Kind, Type};
use crate::wiring::Wiring;

#[derive(Clone, Debug, PartialEq)]
pub enum Mistake {
    /// The unit lacks a key that a constructor takes or that one of its partials needs.
    Missing {
        unit: usize,
        key: Type,
    },
    NotInParent {
        key: Type,
    },
    /// In `with`, `into`, an alias or a need that is met by name.
    UnknownName(String),
    OneKey(Id, Id),
    Shadows(Id),
    Cycle {
        unit: usize,
    },
    TwoConsumers {
        value: Id,
        consumers: Vec<Id>,
    },
    /// Wrong in a way that no test plants.
    Other(&'static str),
}

pub fn mistakes(case: &Case) -> Vec<Mistake> {
    let mut checker = Checker { case, wiring: Wiring::new(case), found: Vec::new() };
    let mut is_sound: Vec<bool> = Vec::new();
    for unit in 0..case.units.len() {
        let before = checker.found.len();
        checker.names_and_keys(unit);
        case.own(unit).for_each(|id| checker.binding(id));
        // The graph exists only once everything is found, and a host does not repeat its partial's error.
        let partials_are_sound = case.units[unit].extends.iter().all(|&partial| is_sound[partial]);
        if partials_are_sound && checker.found.len() == before {
            checker.graph(unit);
        }
        is_sound.push(partials_are_sound && checker.found.len() == before);
    }
    checker.found
}

struct Checker<'c> {
    case: &'c Case,
    wiring: Wiring<'c>,
    found: Vec<Mistake>,
}

impl Checker<'_> {
    fn require(&mut self, holds: bool, rule: &'static str) {
        if !holds {
            self.found.push(Mistake::Other(rule));
        }
    }

    fn names_and_keys(&mut self, unit: usize) {
        let case = self.case;
        let mut names: Vec<&str> = self.wiring.visible(unit).map(|id| case[id].name.as_str()).collect();
        names.sort_unstable();
        self.require(names.windows(2).all(|pair| pair[0] != pair[1]), "names are unique");

        let keyed: Vec<Id> = self.wiring.keyed(unit).collect();
        let parent = self.wiring.parent(unit);
        for (n, &id) in keyed.iter().enumerate() {
            let binding = &case[id];
            let twin = keyed[..n].iter().find(|&&first| case[first].key == binding.key);
            // Each host around a partial would find its twins again.
            let clash = twin.map(|&first| Mistake::OneKey(first, id)).filter(|clash| !self.found.contains(clash));
            self.found.extend(clash);
            let in_parent = parent.is_some_and(|parent| self.wiring.by_key(parent, binding.key).is_some());
            if in_parent && !binding.overrides && binding.kind != Kind::Inherit {
                self.require(!binding.kind.is_need(), "a partial that holds the parent inherits instead of needing");
                if !case.units[unit].partial && self.wiring.answer(unit, id) == id {
                    self.found.push(Mistake::Shadows(id));
                }
            }
        }
    }

    fn binding(&mut self, id: Id) {
        let (case, unit) = (self.case, id.unit);
        let binding = &case[id];
        let written = if binding.kind.lends() { Type { lent: false, ..binding.value } } else { binding.value };
        let has_lifetime = case.units[unit].header != Header::Plain || binding.outlives;
        self.require(has_lifetime || !written.has_lifetime(), "a lifetime is declared");

        for argument in &binding.arguments {
            match (self.wiring.argument(unit, argument), &argument.name) {
                (Some(given), _) => {
                    self.require(case[given].key == argument.key, "`with` names a binding of the parameter's type")
                }
                (None, Some(name)) => self.found.push(Mistake::UnknownName(name.clone())),
                (None, None) => self.found.push(Mistake::Missing { unit, key: argument.key }),
            }
        }
        for (n, name) in binding.lists.iter().enumerate() {
            let Some(list) = self.wiring.by_name(unit, name) else {
                self.found.push(Mistake::UnknownName(name.clone()));
                continue;
            };
            self.require(matches!(case[list].kind, Kind::List | Kind::NeedsList), "`into` names a list");
            self.require(binding.value.coerces_to(case[list].key.item()), "a member has the list's type");
            self.require(!binding.lists[..n].contains(name), "a list is joined once");
        }
        if let Some(name) = &binding.target {
            match self.wiring.by_name(unit, name) {
                Some(target) => self.require(!case[target].kind.is_need(), "an alias names a binding"),
                None => self.found.push(Mistake::UnknownName(name.clone())),
            }
        }
        if binding.kind.is_need() {
            self.need(id);
        }
        if binding.kind == Kind::Inherit {
            self.inherit(id);
        }
        if binding.overrides {
            self.replacement(id);
        }
    }

    fn need(&mut self, id: Id) {
        let (case, need) = (self.case, &self.case[id]);
        match self.wiring.provider(id) {
            Some(provider) => {
                self.require(case[provider].key == need.key, "a need is met with its type");
                let is_list = matches!(case[provider].kind, Kind::List | Kind::NeedsList);
                self.require(need.kind == Kind::Needs || is_list, "`needs list` is met by a list");
            }
            None if need.named || need.kind == Kind::NeedsList => self.found.push(Mistake::UnknownName(need.name.clone())),
            None => self.found.push(Mistake::Missing { unit: case.host(id.unit).unwrap(), key: need.key }),
        }
    }

    fn inherit(&mut self, id: Id) {
        let key = self.case[id].key;
        let Some(parent) = self.wiring.parent(id.unit) else { return self.require(false, "`inherit` needs a parent") };
        match self.wiring.by_key(parent, key) {
            Some(source) => self.require(!self.case[source].kind.moves(), "a moved value is not inherited"),
            None => self.found.push(Mistake::NotInParent { key }),
        }
        self.require(key.handle.is_none() || !key.payload().has_lifetime(), "an invariant lifetime does not shrink");
    }

    fn replacement(&mut self, id: Id) {
        let (case, binding) = (self.case, &self.case[id]);
        let replaced: Vec<Id> =
            self.wiring.listed(id.unit).filter(|&other| other != id && case[other].name == binding.name).collect();
        if replaced.is_empty() {
            let shadowed = self.wiring.parent(id.unit).and_then(|parent| self.wiring.by_key(parent, binding.key));
            self.require(shadowed.is_some() && !binding.named, "an override replaces or shadows something");
            self.require(!binding.kind.moves() || shadowed.is_some_and(|id| case[id].kind.moves()), "only `move` shadows `move`");
        }
        for other in replaced {
            self.require(other.unit != id.unit, "only a partial's binding is replaced");
            self.require(
                case[other].key == binding.key && !(case[other].outlives && binding.key.has_lifetime()),
                "an override keeps the key",
            );
            self.require(!binding.kind.moves() || case[other].kind.moves(), "only `move` replaces `move`");
        }
    }

    fn graph(&mut self, unit: usize) {
        use Kind::*;

        let case = self.case;
        if self.wiring.order(unit).is_none() {
            self.found.push(Mistake::Cycle { unit });
        }
        let graph = self.wiring.graph(unit);
        for (id, dependencies) in &graph {
            let binding = &case[*id];
            for given in dependencies.iter().map(|&given| &case[given]) {
                let suits = match binding.kind {
                    Alias => given.kind.may_join_lists() && given.value.coerces_to(binding.key),
                    SharedAlias => {
                        matches!(given.kind, Shared | SharedInput | SharedAlias | Const | Inherit)
                            && given.value.coerces_to(binding.key)
                    }
                    List => given.value.coerces_to(binding.key.item()),
                    _ => !given.kind.moves() || binding.kind.is_built_once(),
                };
                self.require(suits, "a binding can take what it is given");
            }
            if binding.kind.moves() {
                let takers = graph.iter().flat_map(|(taker, taken)| taken.iter().filter(|&taken| taken == id).map(|_| *taker));
                let consumers: Vec<Id> = takers.collect();
                if consumers.len() + usize::from(binding.public) > 1 {
                    self.found.push(Mistake::TwoConsumers { value: *id, consumers });
                }
            }
        }
    }
}
