//! Grows a case from empty declarations, by random edits that the rules accept.

use crate::case::Kind::*;
use crate::case::{Binding, Case, Family, Handle, Header, Hook, Id, Kind, Type, Unit, Wrap};
use crate::entry::{Argument, Entry, Expression};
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
    Mut,
    Arc,
    Arc,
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
    ArcList,
    Deferred,
    Deferred,
    Inherit,
];

/// Names that the macros could mistake for their own words, variables or methods.
const AWKWARD_NAMES: &str = "input list shared named eager parent needs alias inherit with then dispose r#type r#move r#try \
    value scope edges this items item site made get enter same none member section run omit after arc rc parts room r#mut";

/// Each of these changes how a container starts, so a case does without some of them.
const OPTIONAL_KINDS: [Kind; 2] = [Mut, Run];

pub fn generate(seed: u64) -> Case {
    let mut editor = Editor::new(Random::derived(seed, 0), 100);
    let mut case = editor.skeleton(seed);
    let shunned: Vec<Kind> = OPTIONAL_KINDS.into_iter().filter(|_| editor.random.percent(50)).collect();
    let mut edits = 16 + 8 * case.units.len() + editor.random.below(12);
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
            Editor::use_parent,
            Editor::add_pattern,
            Editor::add_step,
            Editor::add_after,
            Editor::add_idle_handle,
            Editor::add_omission,
            Editor::add_call,
            Editor::add_call,
            Editor::add_storage,
            Editor::add_storage,
            Editor::add_unpacked_input,
            Editor::replace_inline,
        ]);
        for _ in 0..6 {
            let mut edited = case.clone();
            let is_done = edit(&mut editor, &Wiring::new(&case), &mut edited).is_some();
            if is_done && edited.all().all(|id| !shunned.contains(&edited[id].kind)) && mistakes(&edited).is_empty() {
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

    pub fn number(&mut self) -> u32 {
        self.counter += 1;
        self.counter
    }

    fn name(&mut self) -> String {
        let awkward = if self.random.percent(10) { self.awkward.pop() } else { None };
        awkward.map_or_else(|| format!("b{}", self.number()), String::from)
    }

    fn skeleton(&mut self, seed: u64) -> Case {
        let sync = self.random.percent(35);
        let mut case = Case {
            seed,
            sync,
            atomic: sync || self.random.percent(30),
            units: Vec::new(),
            containers: Vec::new(),
            bundles: Vec::new(),
        };
        let levels = self.random.among(&[1, 1, 2, 2, 3]);
        for level in 0..levels {
            let parent = case.containers.last().map(|&parent| &case.units[parent]);
            let owns_parent = parent.is_some_and(|parent| parent.header == Header::Plain) && self.random.percent(60);
            let parent_is_lent = !owns_parent && parent.is_some_and(|parent| parent.header != Header::Static);
            let headers = [Header::Plain, Header::Plain, Header::Static, Header::Borrowing, Header::Borrowing, Header::Borrowing];
            let header = if parent_is_lent { Header::Borrowing } else { self.random.among(&headers) };
            let sync = parent.map_or(case.sync, |parent| parent.sync && self.random.percent(60));
            let mut partials = self.random.below(7 - levels * 3 / 2);
            let container = self.unit(&mut case, header, false, &mut partials);
            let unit = &mut case.units[container];
            (unit.name, unit.partial, unit.sync) = (format!("App{container}x{seed}"), false, sync);
            unit.owns_parent = owns_parent;
            unit.eager = level + 1 == levels
                && header != Header::Plain
                && self.random.percent(if header == Header::Static { 50 } else { 20 });
            unit.drops =
                !unit.eager && header != Header::Static && self.random.percent(if header == Header::Plain { 45 } else { 12 });
            // Only an `Eager` container without a lifetime can be started twice.
            let mut rarer = Random::derived(seed, 2);
            unit.eager |= level + 1 == levels && header == Header::Plain && rarer.percent(40);
            unit.drops |= unit.eager && header != Header::Static && rarer.percent(40);
            case.containers.push(container);
            if level > 0 {
                let can_hold = |unit: &Unit| !unit.generic && (!parent_is_lent || unit.header == Header::Borrowing);
                let partials = case.units[container].extends.iter().copied().filter(|&partial| can_hold(&case.units[partial]));
                let holder = self.random.pick(partials.chain([container])).unwrap();
                let passes_on = holder == container && self.random.percent(35);
                let parent = Binding { passes_on, named: self.random.percent(30), ..self.bare(Parent, Type::NONE) };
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
            drops: false,
            eager: false,
            owns_parent: false,
            generic,
            fallible: self.random.percent(10),
            extends,
            level: case.containers.len(),
            bindings: Vec::new(),
            style: self.random.bits(),
        });
        case.units.len() - 1
    }

    pub fn bare(&mut self, kind: Kind, key: Type) -> Binding {
        Binding {
            name: self.name(),
            kind,
            key,
            value: key,
            entries: Vec::new(),
            after: Vec::new(),
            part: false,
            inline: false,
            unpacks: false,
            moves_parts: false,
            passes_on: false,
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
        let special = if unit.generic { Family::Generic } else { Family::Local };
        self.random.among(&[Family::Owned, Family::Local, Family::Copied, Family::Borrower, special])
    }

    /// A type for a binding of this kind to have, so that it is injected as `key`.
    fn implementation(&mut self, unit: &Unit, kind: Kind, key: Type) -> Option<Type> {
        if key.is_list() {
            return (kind == Const && key.wrap == Wrap::Slice && key.handle.is_none()).then_some(key);
        }
        let mut value = key;
        if key.family == Family::Face {
            (value.family, value.number) = (if kind == Const { Family::Copied } else { self.family(unit) }, self.number());
        }
        if key.family == Family::Slots {
            value.family = Family::Array;
        }
        let is_copy = value.wrap == Wrap::Bare && value.family == Family::Copied;
        let suits = match kind {
            Const => is_copy,
            Shared | SharedInput => !value.lent && (is_copy || value.wrap == Wrap::Counted),
            Arc => !value.lent && value.wrap == Wrap::Counted,
            _ => value.lent == kind.lends(),
        };
        let can_be_made =
            key.handle.is_none() && key.mutable == (kind == Mut) && !(kind.is_input() && value.family == Family::Borrower);
        (suits && can_be_made && value.coerces_to(key)).then_some(value)
    }

    fn fresh_key(&mut self, unit: &Unit, kind: Kind) -> Type {
        if kind == Mut && self.random.percent(50) {
            return Type { family: self.random.among(&[Family::Array, Family::Slots]), ..self.array() };
        }
        let family = if self.random.percent(35) { Family::Face } else { self.family(unit) };
        let lent = self.random.percent(50);
        let wrap = if lent && self.random.percent(85) {
            Wrap::Bare
        } else {
            self.random.among(&[Wrap::Bare, Wrap::Counted, Wrap::Boxed])
        };
        Type { handle: None, lent, mutable: lent && kind == Mut, wrap, family, number: self.number() }
    }

    pub fn key_of(&mut self, source: &Binding) -> Type {
        self.random.pick(source.keys()).unwrap()
    }

    pub fn argument(&mut self, case: &Case, source: Id) -> Argument {
        let source = &case[source];
        let by_name = source.named || self.random.percent(15);
        Argument::new(self.key_of(source), by_name.then(|| source.name.clone()), self.random.percent(60))
    }

    /// An entry in which no binding has a hand. `lone` is the way to pass a constant.
    pub fn expression(&mut self, lone: Expression) -> Entry {
        match self.random.below(6) {
            0 => self.call(Vec::new()),
            1 => self.call(vec![Entry::Expression(Expression::Constant)]),
            _ => Entry::Expression(self.random.among(&[Expression::Literal, Expression::Braced, Expression::Coerced, lone])),
        }
    }

    /// A binding of this kind, with the given key or a new one, and with random words and clauses.
    pub fn binding(&mut self, wiring: &Wiring, unit: usize, kind: Kind, key: Option<Type>) -> Option<Binding> {
        let case = wiring.case;
        let sources = || wiring.sources(unit);
        let mut binding = match kind {
            Alias | SharedAlias => {
                let number = self.number();
                let face = |value: Type| Type { family: Family::Face, number, ..value };
                let suits = |value: Type| value.handle.is_none() && !value.is_list() && value.lent == (kind == Alias);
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
                let key = key.unwrap_or(Type { handle: Some(handle), ..self.key_of(&case[source]) });
                let container = case.container_of(unit);
                (key.handle != Some(Handle { sync: true }) || container.sync && !case.units[unit].partial).then_some(())?;
                Binding {
                    entries: vec![Entry::Argument(Argument { key: key.payload(), ..self.argument(case, source) })],
                    ..self.bare(kind, key)
                }
            }
            List | ArcList => {
                let wrap = if kind == List { Wrap::Slice } else { Wrap::Vector };
                let fresh = Type { lent: kind == List, wrap, family: Family::Face, number: self.number(), ..Type::NONE };
                let key = Some(key.unwrap_or(fresh)).filter(|key| key.wrap == wrap && key.handle.is_none())?;
                self.bare(kind, key)
            }
            Run | Whole => self.bare(kind, Type::NONE),
            Inherit => {
                let parent = wiring.parent(unit)?;
                let passed_on = self.random.pick(wiring.keyed(parent).filter(|&id| case[id].kind == Inherit));
                let offered = passed_on
                    .filter(|_| self.random.percent(60))
                    .or(self.random.pick(wiring.keyed(parent).chain(wiring.passed_on(parent))))?;
                let (outlives, offered) = (key.is_none() && self.random.percent(30), self.key_of(&case[offered]));
                Binding { outlives, ..self.bare(kind, key.unwrap_or(offered)) }
            }
            _ => {
                let (key, value) = (0..20).find_map(|_| {
                    let key = key.unwrap_or_else(|| self.fresh_key(&case.units[unit], kind));
                    Some((key, self.implementation(&case.units[unit], kind, key)?))
                })?;
                Binding { value, outlives: kind == Const && self.random.percent(50), ..self.bare(kind, key) }
            }
        };
        let stays_filled = binding.is_filled() && self.random.percent(60);
        if binding.has_constructor() && !stays_filled {
            for _ in 0..self.random.among(&[0, 1, 1, 2, 2, 3, 4]) {
                if let Some(source) = self.random.pick(sources()) {
                    binding.entries.push(Entry::Argument(self.argument(case, source)));
                }
            }
            for _ in 0..self.random.among(&[0, 0, 0, 0, 1, 2]) {
                let expression = self.expression(Expression::Braced);
                binding.entries.insert(self.random.below(binding.entries.len() + 1), expression);
            }
            binding.steps = if kind == Run { 0 } else { self.random.among(&[0, 0, 0, 0, 1, 2]) };
            if self.random.percent(12) {
                binding.after.extend(self.predecessor(wiring, unit));
            }
        }
        if kind.is_built_once() && self.random.percent(35) {
            (binding.eager, binding.fallible, binding.awaited) =
                (kind != Run && self.random.percent(55), self.random.percent(40), self.random.percent(30));
        }
        if kind.may_have_hook() && self.random.percent(60) {
            binding.hook = Some(Hook { fallible: self.random.percent(12), awaited: self.random.percent(20) });
        }
        if self.random.percent(35) {
            let lists = sources().filter(|&id| case[id].kind.is_list() && binding.may_join(case[id].key));
            let list = self.random.pick(lists);
            binding.lists.extend(list.map(|list| case[list].name.clone()));
        }
        binding.public = kind.has_key() && self.random.percent(25);
        Some(binding)
    }

    /// A name for `after`.
    fn predecessor(&mut self, wiring: &Wiring, unit: usize) -> Option<String> {
        let named = wiring.visible(unit).map(|id| &wiring.case[id]).filter(|binding| binding.kind != Whole);
        self.random.pick(named).map(|binding| binding.name.clone())
    }

    pub fn insert(&mut self, case: &mut Case, unit: usize, binding: Binding) -> Option<()> {
        self.insert_all(case, unit, vec![binding])
    }

    /// Anywhere but inside a line.
    pub fn insert_all(&mut self, case: &mut Case, unit: usize, inserted: Vec<Binding>) -> Option<()> {
        let bindings = &mut case.units[unit].bindings;
        let is_free = |&at: &usize| bindings.get(at).is_none_or(|next| !next.part) && (at == 0 || !bindings[at - 1].inline);
        let at = self.random.pick((0..=bindings.len()).filter(is_free))?;
        bindings.splice(at..at, inserted);
        Some(())
    }

    pub fn insert_argument(&mut self, case: &mut Case, taker: Id, source: Id) -> Option<()> {
        let argument = self.argument(case, source);
        self.place_argument(case, taker, argument)
    }

    /// It may land in a call that is there.
    pub fn place_argument(&mut self, case: &mut Case, taker: Id, argument: Argument) -> Option<()> {
        let mut entries = &mut case[taker].entries;
        loop {
            let at = self.random.below(entries.len() + 1);
            if !matches!(entries.get(at), Some(Entry::Call(_))) {
                entries.insert(at, Entry::Argument(argument));
                break;
            }
            let Entry::Call(call) = &mut entries[at] else { unreachable!() };
            entries = &mut call.entries;
        }
        Some(())
    }

    fn add(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let (unit, kind, named) = (self.random.below(case.units.len()), self.random.among(KINDS), self.random.percent(22));
        // The point of `named` is that several bindings can have one type.
        let twin = self.random.pick(wiring.sources(unit)).map(|id| case[id].key);
        let key = twin.filter(|_| named && self.random.percent(60));
        let binding = Binding { named, ..self.binding(wiring, unit, kind, key)? };
        self.insert(case, unit, binding)
    }

    /// Unlike a new binding's arguments, this one may come from anywhere in the order of edits.
    pub fn add_argument(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let taker = self.random.pick(case.all().filter(|&id| case[id].has_constructor()))?;
        let source = self.random.pick(wiring.sources(taker.unit))?;
        self.insert_argument(case, taker, source)
    }

    /// Gives a marked binding a deferred handle that it does not call.
    fn add_idle_handle(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let taker = self.random.pick(case.all().filter(|&id| case[id].is_marked()))?;
        let deferred = self.binding(wiring, taker.unit, Deferred, None)?;
        self.place_argument(case, taker, Argument::new(deferred.key, None, false))?;
        self.insert(case, taker.unit, deferred)
    }

    fn add_pattern(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        if self.random.percent(25) {
            return self.add_moving_pattern(wiring, case);
        }
        let unit = self.random.below(case.units.len());
        let bindings = [vec![self.binding(wiring, unit, Whole, None)?], self.parts(wiring, unit, false)?].concat();
        self.insert_all(case, unit, bindings)
    }

    /// Some of them may override a partial's bindings.
    pub fn parts(&mut self, wiring: &Wiring, unit: usize, all_move: bool) -> Option<Vec<Binding>> {
        let (case, mut bindings) = (wiring.case, Vec::new());
        for _ in 0..self.random.among(&[1, 2, 2, 3]) {
            let kind = if all_move { Move } else { self.random.among(&[Singleton, Singleton, Shared, Move, Move, Mut, Arc]) };
            let replaced = self.random.pick(wiring.sources(unit).filter(|id| id.unit != unit)).map(|id| &case[id]);
            let replacement = replaced.filter(|_| self.random.percent(40)).and_then(|replaced| {
                let binding = self.binding(wiring, unit, kind, Some(replaced.key))?;
                Some(Binding { name: replaced.name.clone(), overrides: true, ..binding })
            });
            let Binding { name, key, value, public, overrides, .. } =
                replacement.or_else(|| self.binding(wiring, unit, kind, None))?;
            let named = !overrides && self.random.percent(22);
            bindings.push(Binding { name, value, public, overrides, named, part: true, ..self.bare(kind, key) });
        }
        Some(bindings)
    }

    /// It may override a partial's step.
    fn add_step(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let unit = self.random.below(case.units.len());
        let mut step = self.binding(wiring, unit, Run, None)?;
        if let Some(replaced) = self.random.pick(wiring.listed(unit).filter(|&id| id.unit != unit && case[id].kind == Run)) {
            (step.name, step.overrides) = (case[replaced].name.clone(), true);
        }
        self.insert(case, unit, step)
    }

    pub fn add_after(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let follower = self.random.pick(case.all().filter(|&id| case[id].has_constructor()))?;
        let name = self.predecessor(wiring, follower.unit).filter(|name| !case[follower].after.contains(name))?;
        case[follower].after.push(name);
        Some(())
    }

    fn join_list(&mut self, wiring: &Wiring, case: &mut Case) -> Option<()> {
        let list = self.random.pick(case.all().filter(|&id| case[id].kind.is_list()))?;
        let (name, key) = (case[list].name.clone(), case[list].key);
        let suits = |id: Id| case[id].may_join(key) && wiring.by_name(id.unit, &name).is_some();
        let member = self.random.pick(case.all().filter(|&id| suits(id)))?;
        case[member].lists.push(name);
        Some(())
    }

    /// Puts some bindings under a true `cfg`, and adds copies under a false one, which would clash
    /// or change how the container starts if they were kept.
    fn add_conditions(&mut self, case: &mut Case) {
        for unit in 0..case.units.len() {
            for _ in 0..self.random.below(3) {
                let Some(id) = self.random.pick(case.own(unit).filter(|&id| !case[id].part && !case[id].inline)) else { break };
                case[id].cfg = Some(true);
                let copy = |binding: &Binding| Binding { cfg: Some(false), style: self.random.bits(), ..binding.clone() };
                let mut decoy: Vec<Binding> = case.units[unit].bindings[case.line(id)].iter().map(copy).collect();
                decoy[case.inlined(id).count()].awaited = case[id].kind.is_built_once() && !case[id].unpacks;
                self.insert_all(case, unit, decoy);
            }
        }
    }
}
