//! Grows a case from empty declarations, by random edits that the rules accept.

use crate::case::Kind::*;
use crate::case::{Argument, Binding, Case, Family, Handle, Header, Hook, Id, Kind, Type, Unit, Wrap};
use crate::random::Random;
use crate::rules::mistakes;
use crate::wiring::Wiring;

/// The kinds that provide a value, the commoner ones repeated.
pub const KINDS: &[Kind] = &[
    Singleton,
    Singleton,
    Singleton,
    Singleton,
    Singleton,
    Shared,
    Shared,
    Move,
    Move,
    Transient,
    Transient,
    Const,
    Input,
    SharedInput,
    MoveInput,
    Alias,
    SharedAlias,
    List,
    List,
    Deferred,
    Deferred,
    Inherit,
];

/// Names that the macros could mistake for their own words, variables or methods.
const AWKWARD_NAMES: &str = "input list shared named eager parent needs alias inherit with then dispose r#type r#move r#try \
    value scope edges this items item site made get enter same none member section";

pub fn generate(seed: u64) -> Case {
    let mut editor = Editor::new(Random::derived(seed, 0), 100);
    let mut case = editor.skeleton(seed);
    let mut edits = 12 + 7 * case.units.len() + editor.random.below(12);
    while edits > 0 {
        // Staying with one edit for a while gives those that seldom fit their share.
        let edit = editor.random.among(&[
            Editor::add,
            Editor::add,
            Editor::add,
            Editor::add,
            Editor::add,
            Editor::add_argument,
            Editor::add_argument,
            Editor::add_need,
            Editor::add_override,
            Editor::add_override,
            Editor::add_need,
            Editor::join_list,
            Editor::join_list,
            Editor::use_parent,
            Editor::use_parent,
        ]);
        for _ in 0..6 {
            let mut edited = case.clone();
            if edit(&mut editor, &Wiring::new(&case), &mut edited).is_some() && mistakes(&edited).is_empty() {
                case = edited;
                edits -= 1;
                break;
            }
        }
    }
    editor.add_conditions(&mut case);
    case
}

/// Each edit reads the case as it was, through a `Wiring`, and changes a copy. It gives up with `None`.
pub struct Editor {
    pub random: Random,
    counter: u32,
    awkward: Vec<&'static str>,
}

impl Editor {
    /// Names and types are numbered from `first`.
    pub fn new(mut random: Random, first: u32) -> Self {
        let mut awkward: Vec<&str> = AWKWARD_NAMES.split_whitespace().collect();
        random.shuffle(&mut awkward);
        Self { random, counter: first, awkward }
    }

    fn number(&mut self) -> u32 {
        self.counter += 1;
        self.counter
    }

    fn name(&mut self) -> String {
        let awkward = if self.random.percent(10) { self.awkward.pop() } else { None };
        awkward.map_or_else(|| format!("b{}", self.number()), String::from)
    }

    fn skeleton(&mut self, seed: u64) -> Case {
        let mut case = Case { seed, sync: self.random.percent(35), units: Vec::new(), containers: Vec::new() };
        let levels = self.random.among(&[1, 1, 2, 2, 3]);
        for level in 0..levels {
            let parent = case.containers.last().map(|&parent| &case.units[parent]);
            let header = match parent {
                Some(parent) if parent.header != Header::Static => Header::Borrowing,
                _ => self.random.among(&[Header::Plain, Header::Static, Header::Borrowing, Header::Borrowing, Header::Borrowing]),
            };
            let parent_is_static = parent.is_some_and(|parent| parent.header == Header::Static);
            let sync = parent.map_or(case.sync, |parent| parent.sync && self.random.percent(60));
            let mut partials = self.random.below(7 - levels * 3 / 2);
            let container = self.unit(&mut case, header, false, &mut partials);
            let unit = &mut case.units[container];
            (unit.name, unit.partial, unit.sync) = (format!("App{container}x{seed}"), false, sync);
            case.containers.push(container);
            if level > 0 {
                let can_hold = |unit: &Unit| !unit.generic && (parent_is_static || unit.header == Header::Borrowing);
                let partials = case.units[container].extends.iter().copied().filter(|&partial| can_hold(&case.units[partial]));
                let holder = self.random.pick(partials.chain([container])).unwrap();
                let key = Type { handle: None, lent: false, wrap: Wrap::Bare, family: Family::Owned, number: 0 };
                let parent = Binding { named: self.random.percent(30), ..self.bare(Parent, key) };
                case.units[holder].bindings.push(parent);
            }
        }
        case
    }

    /// Adds an empty partial, after up to `budget` partials inside it.
    fn unit(&mut self, case: &mut Case, header: Header, generic: bool, budget: &mut usize) -> usize {
        let mut extends = Vec::new();
        while *budget > 0 && self.random.percent(65) {
            *budget -= 1;
            let inner = match header {
                Header::Plain => Header::Plain,
                _ => self.random.among(&[Header::Plain, Header::Borrowing, header, header]),
            };
            let generic = generic || self.random.percent(20);
            extends.push(self.unit(case, inner, generic, budget));
        }
        case.units.push(Unit {
            name: format!("Part{}x{}", case.units.len(), case.seed),
            partial: true,
            header,
            sync: case.sync && self.random.percent(50),
            generic,
            fallible: self.random.percent(10),
            extends,
            level: case.containers.len(),
            bindings: Vec::new(),
            style: self.random.bits(),
        });
        case.units.len() - 1
    }

    fn bare(&mut self, kind: Kind, key: Type) -> Binding {
        Binding {
            name: self.name(),
            kind,
            key,
            value: key,
            arguments: Vec::new(),
            target: None,
            lists: Vec::new(),
            steps: 0,
            hook: None,
            cfg: None,
            public: false,
            named: false,
            overrides: false,
            eager: false,
            fallible: false,
            awaited: false,
            outlives: false,
            style: self.random.bits(),
        }
    }

    fn family(&mut self, unit: &Unit) -> Family {
        let special = if unit.generic { Family::Generic } else { Family::Owned };
        self.random.among(&[Family::Owned, Family::Copied, Family::Borrower, special])
    }

    /// A type for a binding of this kind to have, so that it is injected as `key`.
    fn implementation(&mut self, unit: &Unit, kind: Kind, key: Type) -> Option<Type> {
        if key.wrap == Wrap::Slice {
            return (kind == Const && key.handle.is_none()).then_some(key);
        }
        let mut value = key;
        if key.family == Family::Face {
            (value.family, value.number) = (if kind == Const { Family::Copied } else { self.family(unit) }, self.number());
        }
        let is_copy = value.wrap == Wrap::Bare && value.family == Family::Copied;
        let suits = match kind {
            Const => is_copy,
            Shared | SharedInput => !value.lent && (is_copy || value.wrap == Wrap::Counted),
            _ => value.lent == kind.lends(),
        };
        let can_be_made = key.handle.is_none() && !(kind.is_input() && value.family == Family::Borrower);
        (suits && can_be_made && value.coerces_to(key)).then_some(value)
    }

    fn fresh_key(&mut self, unit: &Unit) -> Type {
        let family = if self.random.percent(35) { Family::Face } else { self.family(unit) };
        let lent = self.random.percent(50);
        let wrap = if lent && self.random.percent(85) {
            Wrap::Bare
        } else {
            self.random.among(&[Wrap::Bare, Wrap::Counted, Wrap::Boxed])
        };
        Type { handle: None, lent, wrap, family, number: self.number() }
    }

    pub fn argument(&mut self, case: &Case, source: Id) -> Argument {
        let source = &case[source];
        let by_name = source.named || self.random.percent(15);
        Argument { key: source.key, name: by_name.then(|| source.name.clone()), used: self.random.percent(60) }
    }

    /// A binding of this kind, with the given key or a new one, and with random words and clauses.
    pub fn binding(&mut self, wiring: &Wiring, unit: usize, kind: Kind, key: Option<Type>) -> Option<Binding> {
        let case = wiring.case;
        let sources = || wiring.visible(unit).filter(|&id| case[id].kind != Parent);
        let mut binding = match kind {
            Alias | SharedAlias => {
                let number = self.number();
                let face = |value: Type| Type { family: Family::Face, number, ..value };
                let suits = |value: Type| value.handle.is_none() && value.wrap != Wrap::Slice && value.lent == (kind == Alias);
                let targets =
                    sources().filter(|&id| suits(case[id].value) && key.is_none_or(|key| case[id].value.coerces_to(key)));
                let target = &case[self.random.pick(targets)?];
                let key = key.unwrap_or(if self.random.percent(70) { face(target.value) } else { target.value });
                Binding { target: Some(target.name.clone()), ..self.bare(kind, key) }
            }
            Deferred => {
                let suits =
                    |given: Type| given.handle.is_none() && key.is_none_or(|key| key.handle.is_some() && key.payload() == given);
                let source = self.random.pick(sources().filter(|&id| suits(case[id].key)))?;
                let handle = Handle { sync: case.units[unit].sync && !case.units[unit].partial && self.random.percent(70) };
                let key = key.unwrap_or(Type { handle: Some(handle), ..case[source].key });
                let container = &case.units[case.containers[case.units[unit].level]];
                (key.handle != Some(Handle { sync: true }) || container.sync && !case.units[unit].partial).then_some(())?;
                Binding { arguments: vec![self.argument(case, source)], ..self.bare(kind, key) }
            }
            List => {
                let fresh = Type { handle: None, lent: true, wrap: Wrap::Slice, family: Family::Face, number: self.number() };
                let key = Some(key.unwrap_or(fresh)).filter(|key| key.wrap == Wrap::Slice && key.handle.is_none())?;
                self.bare(kind, key)
            }
            Inherit => {
                let parent = wiring.parent(unit)?;
                let passed_on = self.random.pick(wiring.keyed(parent).filter(|&id| case[id].kind == Inherit));
                let offered = passed_on.filter(|_| self.random.percent(40)).or(self.random.pick(wiring.keyed(parent)))?;
                Binding {
                    outlives: key.is_none() && self.random.percent(30),
                    ..self.bare(kind, key.unwrap_or(case[offered].key))
                }
            }
            _ => {
                let (key, value) = (0..20).find_map(|_| {
                    let key = key.unwrap_or_else(|| self.fresh_key(&case.units[unit]));
                    Some((key, self.implementation(&case.units[unit], kind, key)?))
                })?;
                Binding { value, outlives: kind == Const && self.random.percent(50), ..self.bare(kind, key) }
            }
        };
        if kind.has_constructor() {
            for _ in 0..self.random.among(&[0, 1, 1, 2, 2, 3, 4]) {
                if let Some(source) = self.random.pick(sources()) {
                    binding.arguments.push(self.argument(case, source));
                }
            }
            binding.steps = self.random.among(&[0, 0, 0, 0, 1, 2]);
        }
        if kind.is_built_once() && self.random.percent(35) {
            (binding.eager, binding.fallible, binding.awaited) =
                (self.random.percent(55), self.random.percent(40), self.random.percent(30));
        }
        if kind.may_have_hook() && self.random.percent(60) {
            binding.hook = Some(if self.random.percent(20) { Hook::Async } else { Hook::Sync });
        }
        if kind.may_join_lists() && self.random.percent(35) {
            let lists = sources()
                .filter(|&id| matches!(case[id].kind, List | NeedsList) && binding.value.coerces_to(case[id].key.item()));
            binding.lists.extend(self.random.pick(lists).map(|list| case[list].name.clone()));
        }
        binding.public = self.random.percent(25);
        Some(binding)
    }

    pub fn insert(&mut self, case: &mut Case, unit: usize, binding: Binding) -> Option<()> {
        let bindings = &mut case.units[unit].bindings;
        bindings.insert(self.random.below(bindings.len() + 1), binding);
        Some(())
    }

    pub fn insert_argument(&mut self, case: &mut Case, taker: Id, source: Id) -> Option<()> {
        let argument = self.argument(case, source);
        let arguments = &mut case[taker].arguments;
        arguments.insert(self.random.below(arguments.len() + 1), argument);
        (arguments.len() <= 16).then_some(())
    }

    fn add(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let (unit, kind, named) = (self.random.below(case.units.len()), self.random.among(KINDS), self.random.percent(22));
        // The point of `named` is that several bindings can have one type.
        let twin = self.random.pick(wiring.visible(unit).filter(|&id| case[id].kind != Parent)).map(|id| case[id].key);
        let key = twin.filter(|_| named && self.random.percent(60));
        let binding = Binding { named, ..self.binding(wiring, unit, kind, key)? };
        self.insert(case, unit, binding)
    }

    /// Unlike a new binding's arguments, this one may come from anywhere in the order of edits.
    pub fn add_argument(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let taker = self.random.pick(case.all().filter(|&id| case[id].kind.has_constructor()))?;
        let source = self.random.pick(wiring.visible(taker.unit).filter(|&id| case[id].kind != Parent))?;
        self.insert_argument(case, taker, source)
    }

    fn join_list(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let list = self.random.pick(case.all().filter(|&id| matches!(case[id].kind, List | NeedsList)))?;
        let (name, item) = (case[list].name.clone(), case[list].key.item());
        let suits = |id: Id| {
            case[id].kind.may_join_lists() && case[id].value.coerces_to(item) && wiring.by_name(id.unit, &name).is_some()
        };
        let member = self.random.pick(case.all().filter(|&id| suits(id)))?;
        case[member].lists.push(name);
        Some(())
    }

    /// Lets a partial use a binding from outside, with a `needs` line in each partial on the way.
    fn add_need(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let before = wiring.case;
        let mut path = vec![self.random.pick((0..case.units.len()).filter(|&unit| case.units[unit].partial))?];
        let mut host = case.host(path[0])?;
        while case.units[host].partial && self.random.percent(60) {
            path.push(host);
            host = case.host(host)?;
        }
        let wants_list = self.random.percent(40);
        let suits = |id: Id| before[id].kind != Parent && (!wants_list || matches!(before[id].kind, List | NeedsList));
        let mut source = before[self.random.pick(wiring.visible(host).filter(|&id| suits(id)))?].clone();
        for &unit in path.iter().rev() {
            let mut need = self.bare(if wants_list { NeedsList } else { Needs }, source.key);
            need.named = source.named && !wants_list || self.random.percent(20);
            if need.named || wants_list || self.random.percent(50) {
                need.name = source.name;
            }
            source = need.clone();
            self.insert(case, unit, need);
        }
        let need = case.own(path[0]).find(|&id| case[id].name == source.name)?;
        let suits = |id: Id| {
            if wants_list {
                case[id].value.is_service_reference() && case[id].kind.may_join_lists()
            } else {
                case[id].kind.has_constructor()
            }
        };
        match self.random.pick(case.own(path[0]).filter(|&id| suits(id))) {
            Some(member) if wants_list => case[member].lists.push(source.name),
            Some(taker) => self.insert_argument(case, taker, need)?,
            None => {}
        }
        Some(())
    }

    fn add_override(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let before = wiring.case;
        let unit = self.random.pick((0..case.units.len()).filter(|&unit| !case.units[unit].extends.is_empty()))?;
        let wanted: fn(&Binding) -> bool = self.random.among(&[
            |any| any.kind != Parent,
            |any| any.kind != Parent,
            |old| old.overrides,
            |member| !member.lists.is_empty(),
        ]);
        let suits = |id: Id| id.unit != unit && wanted(&before[id]);
        let replaced = &before[self.random.pick(wiring.listed(unit).filter(|&id| suits(id)))?];
        let mut binding = (0..12).find_map(|_| {
            let kind = self.random.among(KINDS);
            self.binding(wiring, unit, kind, Some(replaced.key))
        })?;
        (binding.name, binding.named, binding.overrides) =
            (replaced.name.clone(), replaced.named && self.random.percent(50), true);
        if binding.kind.may_join_lists() && self.random.percent(50) {
            binding.lists = replaced.lists.clone();
        }
        self.insert(case, unit, binding)
    }

    /// Inherits a key of the parent, shadows it, wraps it, or inherits it in place of a partial's binding.
    fn use_parent(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let unit = self.random.pick((0..case.units.len()).filter(|&unit| wiring.parent(unit).is_some()))?;
        let mut inherited = self.binding(wiring, unit, Inherit, None)?;
        let choice = self.random.below(6);
        if choice < 3 {
            return self.insert(case, unit, inherited);
        }
        let place = if choice == 3 { self.random.pick(case.units[unit].extends.clone())? } else { unit };
        let mut rival = (0..12).find_map(|_| {
            let kind = self.random.among(KINDS);
            self.binding(wiring, place, kind, Some(inherited.key)).filter(|_| kind != Inherit)
        })?;
        rival.overrides = place == unit;
        if place != unit {
            (inherited.name, inherited.overrides) = (rival.name.clone(), true);
            self.insert(case, unit, inherited);
        } else if rival.kind.has_constructor() {
            inherited.named = true;
            rival.arguments.push(Argument { key: inherited.key, name: Some(inherited.name.clone()), used: true });
            self.insert(case, unit, inherited);
        }
        self.insert(case, place, rival)
    }

    /// Puts some bindings under a true `cfg`, and adds copies under a false one, which would clash
    /// or change how the container starts if they were kept.
    fn add_conditions(&mut self, case: &mut Case) {
        for unit in 0..case.units.len() {
            for _ in 0..self.random.below(3) {
                let Some(id) = self.random.pick(case.own(unit)) else { break };
                case[id].cfg = Some(true);
                let mut decoy = Binding { cfg: Some(false), style: self.random.bits(), ..case[id].clone() };
                decoy.awaited = decoy.kind.is_built_once();
                self.insert(case, unit, decoy);
            }
        }
    }
}
