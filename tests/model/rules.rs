//! The model of what is an error. The generator keeps only edits after which nothing is, and a
//! planted fault is an edit after which exactly one thing is.

use crate::case::{Case, Family, Header, Id, Kind, Type, Wrap};
use crate::entry::{self, Entry};
use crate::order;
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
    /// In `with`, `into`, `after`, an alias or a need that is met by name.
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
    /// The `omit` line of something that a live binding uses.
    OmittedInUse(Id),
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
            let twin = keyed[..n].iter().find(|&&first| case[first].keys().any(|key| binding.keys().any(|own| own == key)));
            // Each host around a partial would find its twins again.
            let clash = twin.map(|&first| Mistake::OneKey(first, id)).filter(|clash| !self.found.contains(clash));
            self.found.extend(clash);
            let in_parent = parent.and_then(|parent| binding.keys().find_map(|key| self.wiring.origin(parent, key)));
            if let Some((ancestor, shadowed)) = in_parent {
                self.require(!self.wiring.is_omitted(ancestor, shadowed), "what the parent omits is left alone");
                let is_heir = self.wiring.open_parent(unit).is_some();
                let is_passed_on = is_heir || Some(ancestor) != parent;
                self.require(!(is_passed_on && case[shadowed].kind.moves()), "a moved key behind `inherit parent` is left alone");
                let is_deliberate = binding.overrides || binding.kind == Kind::Inherit;
                self.require(!(is_heir && is_deliberate), "beside `inherit parent`, no key of the parent is bound");
            }
            if in_parent.is_some() && !binding.overrides && binding.kind != Kind::Inherit {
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
        self.require(has_lifetime || !written.has_lifetime() && binding.kind != Kind::Mut, "a lifetime is declared");
        let lists = entry::calls(&binding.entries).into_iter().map(|call| &call.entries).chain([&binding.entries]);
        self.require(lists.map(Vec::len).all(|length| length <= 16), "a function has at most 16 parameters");
        self.require(entry::walk(&binding.entries).len() <= 64, "there are at most 64 arguments in all");
        self.require(entry::walk(&binding.entries).iter().all(|(depth, _)| *depth <= 4), "calls nest at most four deep");
        self.line(id);
        self.require(!binding.part || case.whole(id).is_some_and(|id| case[id].kind == Kind::Whole), "a part has a pattern");
        self.require(binding.kind != Kind::Whole || case.parts(id).next().is_some(), "a pattern has a part");

        for argument in binding.arguments() {
            let serves =
                |key: Type| key != Type::NONE && key == argument.key || argument.declares && key.coerces_to(argument.key);
            match (self.wiring.argument(unit, argument), &argument.name) {
                (Some(given), None) if case[given].passes_on => self.inherited(unit, argument.key),
                (Some(given), _) => {
                    self.require(case[given].keys().any(serves), "`with` names a binding of the parameter's type")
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
            self.require(case[list].kind.is_list(), "`into` names a list");
            self.require(binding.may_join(case[list].key), "a member has the list's type");
            self.require(!binding.lists[..n].contains(name), "a list is joined once");
        }
        for name in binding.after.iter().filter(|name| self.wiring.by_name(unit, name).is_none()) {
            self.found.push(Mistake::UnknownName(name.clone()));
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
        if binding.kind == Kind::Omit {
            self.omission(id);
        }
        if binding.overrides {
            self.replacement(id);
        }
    }

    /// What the shorthands can say.
    fn line(&mut self, id: Id) {
        let (case, binding) = (self.case, &self.case[id]);
        let declared = entry::walk(&binding.entries).into_iter().filter_map(|(depth, entry)| match entry {
            Entry::Argument(argument) if argument.declares || binding.unpacks => {
                Some(argument.name.as_ref().filter(|_| depth == 0))
            }
            _ => None,
        });
        self.require(declared.eq(case.inlined(id).map(|id| Some(&case[id].name))), "a line declares what is inline on it");
        let next = case.units[id.unit].bindings.get(id.index + 1);
        self.require(!binding.inline || next.is_some_and(|next| !next.part), "what is inline has a line");
        if binding.is_storage() {
            let is_by_type = |entry: &Entry| matches!(entry, Entry::Argument(argument) if argument.name.is_none());
            self.require(binding.entries.iter().all(is_by_type) && binding.after.is_empty(), "storage has no clauses");
            self.require(binding.is_filled() || binding.value.family == Family::Local, "storage has no constructor");
            let may_be_generic = |key: Type| matches!(key.family, Family::Generic | Family::Bundle);
            let is_generic = case.units[id.unit].generic && binding.arguments().iter().any(|taken| may_be_generic(taken.key));
            self.require(!is_generic, "`new` is not given the parameters of a partial");
        }
        if let Some(input) = case.inlined(id).find(|&input| binding.unpacks && case[input].kind == Kind::MoveInput) {
            let fields = &case.bundle(case[input].key).fields;
            self.require(case.parts(id).all(|part| fields.iter().any(|field| field.0 == case[part].name)), "a part is a field");
        }
    }

    fn has_lapsed(&self, need: Id) -> bool {
        let (case, wiring) = (self.case, &self.wiring);
        let uses_it = |id: Id| {
            let mut names = case[id].lists.iter().chain(&case[id].after);
            names.any(|name| wiring.by_name(id.unit, name) == Some(need))
                || case[id].arguments().iter().any(|argument| wiring.argument(id.unit, argument) == Some(need))
        };
        case.host(need.unit).is_some_and(|host| !wiring.live(host).into_iter().any(uses_it))
    }

    fn need(&mut self, id: Id) {
        let (case, need) = (self.case, &self.case[id]);
        match self.wiring.provider(id) {
            Some(provider) if case[provider].kind == Kind::Omit => {}
            Some(provider) if case[provider].passes_on && !need.named && !need.kind.is_list() => {
                self.inherited(provider.unit, need.key)
            }
            Some(provider) => {
                self.require(case[provider].keys().any(|key| key == need.key), "a need is met with its type");
                self.require(!need.kind.is_list() || case[provider].kind.is_list(), "`needs list` is met by a list");
            }
            None if self.has_lapsed(id) => self.require(false, "a need that has lapsed is left to the model of `modules`"),
            None if need.named || need.kind.is_list() => self.found.push(Mistake::UnknownName(need.name.clone())),
            None => self.found.push(Mistake::Missing { unit: case.host(id.unit).unwrap(), key: need.key }),
        }
    }

    /// The unit takes this key from its parent.
    fn inherited(&mut self, unit: usize, key: Type) {
        let Some(parent) = self.wiring.parent(unit) else { return self.require(false, "`inherit` needs a parent") };
        match self.wiring.origin(parent, key) {
            Some((ancestor, source)) => {
                self.require(!self.case[source].kind.moves(), "a moved value is not inherited");
                self.require(!self.wiring.is_omitted(ancestor, source), "what is omitted is not inherited");
            }
            None => self.found.push(Mistake::NotInParent { key }),
        }
        self.require(key.handle.is_none() || !key.payload().has_lifetime(), "an invariant lifetime does not shrink");
    }

    fn inherit(&mut self, id: Id) {
        let key = self.case[id].key;
        self.inherited(id.unit, key);
        let is_owned = self.case.container_of(id.unit).owns_parent;
        self.require(!(is_owned && self.case[id].outlives), "what an owned parent lends does not outlive the child");
        let is_partial = self.case.units[id.unit].partial;
        self.require(!(is_owned && is_partial && key.has_lifetime()), "a partial inherits no reference from an owned parent");
    }

    fn omission(&mut self, id: Id) {
        let (case, unit) = (self.case, id.unit);
        let is_namesake = |other: &Id| *other != id && case[*other].name == case[id].name;
        let needs = case.units[unit].extends.iter().flat_map(|&partial| case.own(partial)).filter(|&id| case[id].kind.is_need());
        let mut omitted: Vec<Id> = self.wiring.listed(unit).filter(is_namesake).collect();
        if self.wiring.by_name(unit, &case[id].name).is_none() {
            omitted.extend(needs.filter(is_namesake));
        }
        let may_go = |other: &Id| other.unit != unit && !matches!(case[*other].kind, Kind::Omit | Kind::Parent | Kind::Whole);
        self.require(!omitted.is_empty() && omitted.iter().all(may_go), "`omit` names something of a partial, once");
    }

    fn replacement(&mut self, id: Id) {
        let (case, binding) = (self.case, &self.case[id]);
        let replaced: Vec<Id> =
            self.wiring.listed(id.unit).filter(|&other| other != id && case[other].name == binding.name).collect();
        if replaced.is_empty() {
            let shadowed = self.wiring.parent(id.unit).and_then(|parent| Some(self.wiring.origin(parent, binding.key)?.1));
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
            self.require(case[other].kind != Kind::Omit, "what is omitted stays so");
            self.require((binding.kind == Kind::Run) == (case[other].kind == Kind::Run), "only a step replaces a step");
            self.require(case[other].kind != Kind::Arc || binding.kind.clones(), "what replaces an `arc` can lend too");
        }
    }

    /// What `Drop` and `Eager` rule out.
    fn bounds(&mut self, unit: usize) {
        let case = self.case;
        for binding in self.wiring.listed(unit).map(|id| &case[id]).collect::<Vec<_>>() {
            let borrows = binding.kind.is_built_once() && binding.value.family == Family::Borrower
                || matches!(binding.kind, Kind::List | Kind::Deferred | Kind::Mut);
            self.require(!(case.units[unit].drops && borrows), "a container with `Drop` does not lend to itself");
            self.require(!(case.units[unit].eager && binding.kind == Kind::Deferred), "an `Eager` container defers nothing");
        }
    }

    /// This holds in a partial too, which may only need the list.
    fn counted_members(&mut self, unit: usize) {
        let (case, wiring) = (self.case, &self.wiring);
        let is_counted = |id: Id, name| wiring.by_name(id.unit, name).is_some_and(|list| case[list].key.wrap == Wrap::Vector);
        let members = wiring.listed(unit).filter(|&id| case[id].lists.iter().any(|name| is_counted(id, name)));
        let all_clone = members.map(|id| case[wiring.answer(unit, id)].kind).all(|kind| kind.clones() || kind == Kind::Omit);
        self.require(all_clone, "what stands for a member of an `arc list` gives out clones");
    }

    fn graph(&mut self, unit: usize) {
        use Kind::*;

        let case = self.case;
        if order::has_cycle(&self.wiring, unit) {
            self.found.push(Mistake::Cycle { unit });
        }
        self.bounds(unit);
        self.counted_members(unit);
        let graph = self.wiring.graph(unit);
        for used in graph.iter().flat_map(|(id, _)| self.wiring.edges(unit, *id)).filter(|&used| case[used].kind == Omit) {
            self.found.extend(Some(Mistake::OmittedInUse(used)).filter(|mistake| !self.found.contains(mistake)));
        }
        for (id, dependencies) in &graph {
            let binding = &case[*id];
            for given in dependencies.iter().map(|&given| &case[given]).filter(|given| given.kind != Omit) {
                let was_arc = self.wiring.by_name(unit, &given.name).is_some_and(|first| case[first].kind == Arc);
                let suits = match binding.kind {
                    Alias => given.kind.is_referable() && given.value.coerces_to(binding.key),
                    SharedAlias => {
                        (given.kind.clones() || matches!(given.kind, SharedAlias | Const | Inherit))
                            && given.value.coerces_to(binding.key)
                    }
                    List if was_arc => given.value.pointee().coerces_to(binding.key.item()),
                    List => given.value.coerces_to(binding.key.item()),
                    ArcList => given.value.coerces_to(binding.key.item()),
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
