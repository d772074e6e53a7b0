//! The model of a running container: what is built when, and what `start` and `shutdown` do.
//!
//! It writes the lines that `runtime.rs` should print.

use std::collections::{HashMap, HashSet};

use crate::case::{Family, Hook, Id, Kind, Type, Wrap};
use crate::entry::{self, Argument, Entry, Expression};
use crate::order;
use crate::wiring::Wiring;

#[derive(Clone)]
pub enum Value {
    /// The site that made it and how many that had made by then, which is its identity.
    Service(String),
    List(Vec<Value>),
    Handle {
        level: usize,
        target: Id,
    },
}

/// An entry of a `with` whose plain expressions have been evaluated.
enum Pending<'w> {
    Known(Value),
    Wanted(&'w Argument),
    Wired { site: String, entries: Vec<Pending<'w>> },
}

/// How a start ended, or why there is none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Running,
    Failed(Id),
    Aborted,
    ShutDown,
}

#[derive(Default)]
struct Instance {
    stored: HashMap<Id, Value>,
    taken: HashSet<Id>,
    disposed: HashSet<Id>,
    state: Option<Outcome>,
}

pub struct Machine<'w> {
    wiring: &'w Wiring<'w>,
    /// A container, its latest child, and so on.
    instances: Vec<Instance>,
    counts: HashMap<String, u32>,
    /// The binding whose constructor fails.
    pub failing: Option<Id>,
    /// It does so by a panic, and need not be `try`.
    pub panics: bool,
    /// The bindings whose `try` hooks fail.
    pub refusing: Vec<Id>,
    pub trace: Vec<String>,
}

impl<'w> Machine<'w> {
    pub fn new(wiring: &'w Wiring<'w>) -> Self {
        Self {
            wiring,
            instances: Vec::new(),
            counts: HashMap::new(),
            failing: None,
            panics: false,
            refusing: Vec::new(),
            trace: Vec::new(),
        }
    }

    fn root(&self, level: usize) -> usize {
        self.wiring.case.containers[level]
    }

    fn mark(&mut self, site: String) -> String {
        let count = self.counts.entry(site.clone()).or_default();
        *count += 1;
        format!("{site}#{count}")
    }

    /// `new` stores the inputs and builds nothing. Returns them in the order of its parameters.
    pub fn create(&mut self, level: usize) -> Vec<Id> {
        let case = self.wiring.case;
        let inputs: Vec<Id> = self.wiring.live(self.root(level)).into_iter().filter(|&id| case[id].kind.is_input()).collect();
        let stored = inputs.iter().map(|&id| (id, Value::Service(self.mark(case.site(id))))).collect();
        self.instances.truncate(level);
        self.instances.push(Instance { stored, ..Instance::default() });
        inputs
    }

    /// Showing a deferred handle calls it.
    pub fn show(&mut self, value: &Value) -> String {
        match value {
            Value::Service(mark) => mark.clone(),
            Value::List(items) => format!("[{}]", items.iter().map(|item| self.show(item)).collect::<Vec<_>>().join(", ")),
            Value::Handle { level, target } => {
                let value = self.get(*level, *target).unwrap();
                format!("later {}", self.show(&value))
            }
        }
    }

    /// What a live binding gives. Only a `move` or `mut` binding ever gives nothing: the second time.
    pub fn get(&mut self, level: usize, id: Id) -> Option<Value> {
        let (wiring, binding) = (self.wiring, &self.wiring.case[id]);
        if binding.kind.moves() && !self.instances[level].taken.insert(id) {
            return None;
        }
        if let Some(value) = self.instances[level].stored.get(&id) {
            return Some(value.clone());
        }
        let dependencies = wiring.dependencies(self.root(level), id);
        match binding.kind {
            Kind::Const if binding.value.wrap == Wrap::Slice => Some(Value::List(Vec::new())),
            Kind::Const => Some(Value::Service(format!("{}#0", wiring.case.site(id)))),
            Kind::Alias | Kind::SharedAlias => self.get(level, dependencies[0]),
            Kind::List | Kind::ArcList => {
                dependencies.into_iter().map(|member| self.get(level, member)).collect::<Option<_>>().map(Value::List)
            }
            Kind::Deferred => {
                let (level, target) = self.locate(level, dependencies[0], binding.key.payload());
                Some(Value::Handle { level, target })
            }
            Kind::Inherit => {
                let (level, source) = self.locate(level, dependencies[0], binding.key);
                self.get(level, source)
            }
            _ => self.build(level, id),
        }
    }

    /// The level and the binding that give this key when `id` is asked for it. A parent passes the question on.
    pub fn locate(&self, level: usize, id: Id, key: Type) -> (usize, Id) {
        if self.wiring.case[id].kind != Kind::Parent {
            return (level, id);
        }
        let (root, source) = self.wiring.origin(self.root(level - 1), key).unwrap();
        (self.wiring.case.units[root].level, self.wiring.answer(root, source))
    }

    /// What `after` does to a binding, and `start` too. It consumes nothing. Returns whether that went well.
    fn ensure(&mut self, level: usize, id: Id) -> bool {
        let kind = self.wiring.case[id].kind;
        if self.instances[level].stored.contains_key(&id) {
            true
        } else if kind.is_built_once() {
            self.build(level, id).is_some()
        } else {
            self.get(level, id).is_some()
        }
    }

    /// What `after` names comes first, then the plain expressions, and then the rest.
    fn arguments(&mut self, level: usize, id: Id) -> Vec<Value> {
        let case = self.wiring.case;
        for earlier in self.wiring.after(self.root(level), id) {
            self.ensure(level, earlier);
        }
        let pending = self.evaluate(level, id, &case.site(id), &case[id].entries);
        self.supply(level, id, pending)
    }

    /// Evaluates the plain expressions at any depth, from left to right.
    fn evaluate(&mut self, level: usize, id: Id, site: &str, entries: &'w [Entry]) -> Vec<Pending<'w>> {
        let known = |text: &str| Pending::Known(Value::Service(text.into()));
        let pending = |(n, entry): (usize, &'w Entry)| match entry {
            Entry::Argument(argument) => Pending::Wanted(argument),
            Entry::Expression(Expression::Literal) => known(&format!("960{n}")),
            Entry::Expression(Expression::Braced | Expression::Constant) => known("braced#0"),
            Entry::Expression(Expression::Coerced) => known("coerced#0"),
            Entry::Call(call) => {
                let site = entry::site(site, n);
                let entries = self.evaluate(level, id, &site, &call.entries);
                if !entry.is_plain() {
                    return Pending::Wired { site, entries };
                }
                let values = self.supply(level, id, entries);
                known(&self.call(site, &values))
            }
        };
        entries.iter().enumerate().map(pending).collect()
    }

    /// From left to right and depth first: a wired call is made as soon as its own arguments are there.
    fn supply(&mut self, level: usize, id: Id, entries: Vec<Pending>) -> Vec<Value> {
        let (wiring, root) = (self.wiring, self.root(level));
        let value = |entry| match entry {
            Pending::Known(value) => value,
            Pending::Wanted(argument) => {
                let given = wiring.answer(root, wiring.argument(id.unit, argument).unwrap());
                let (level, given) = self.locate(level, given, argument.key);
                let value = self.get(level, given).unwrap();
                if argument.key.handle.is_some() && !argument.used { Value::Service("unused".into()) } else { value }
            }
            Pending::Wired { site, entries } => {
                let values = self.supply(level, id, entries);
                Value::Service(self.call(site, &values))
            }
        };
        entries.into_iter().map(value).collect()
    }

    /// Runs a function of the case, and returns the mark of what it makes.
    fn call(&mut self, site: String, arguments: &[Value]) -> String {
        let shown: Vec<String> = arguments.iter().map(|value| self.show(value)).collect();
        let mark = self.mark(site);
        self.trace.push(format!("build {mark}({})", shown.join(", ")));
        mark
    }

    /// Runs the constructor and the `then` clauses. Gives nothing if the constructor fails.
    fn build(&mut self, level: usize, id: Id) -> Option<Value> {
        let (case, binding) = (self.wiring.case, &self.wiring.case[id]);
        if binding.part {
            self.build(level, case.whole(id).unwrap())?;
            return self.instances[level].stored.get(&id).cloned();
        }
        let arguments = self.arguments(level, id);
        let value = if binding.unpacks {
            arguments[0].clone()
        } else if binding.is_filled() {
            let slot = |_| Value::Service(self.call(format!("slot{}", binding.value.number), &[]));
            Value::List((0..binding.value.length()).map(slot).collect())
        } else {
            made(binding.value, self.call(case.site(id), &arguments))
        };
        if self.failing == Some(id) {
            return None;
        }
        let shown = self.show(&value);
        let subject = if binding.kind == Kind::Whole { "the parts" } else { &shown };
        self.trace.extend((0..binding.steps).map(|step| format!("then {step} of {subject}")));
        for part in case.parts(id) {
            let mark = if binding.unpacks { field(&case[part].name, &shown) } else { self.mark(case.site(part)) };
            self.instances[level].stored.insert(part, made(case[part].value, mark));
        }
        if binding.kind.is_built_once() {
            self.instances[level].stored.insert(id, value.clone());
        }
        Some(value)
    }

    /// With `cancelled_at`, the future is dropped while that async constructor waits.
    pub fn start(&mut self, level: usize, cancelled_at: Option<Id>) -> Outcome {
        if let Some(state) = self.instances[level].state {
            return state;
        }
        self.instances[level].state = Some(Outcome::Aborted);
        for id in order::start(self.wiring, self.root(level)) {
            if cancelled_at == Some(id) {
                self.arguments(level, id);
                return Outcome::Aborted;
            }
            // A constructor that calls a deferred handle may have built it already.
            if !self.ensure(level, id) {
                if self.panics {
                    return Outcome::Aborted;
                }
                self.shutdown(level);
                return Outcome::Failed(id);
            }
        }
        // Under `Eager`, each list is a field of the result, and may have members that the parent has yet to build.
        let (case, root) = (self.wiring.case, self.root(level));
        for list in self.wiring.live(root).into_iter().filter(|&id| case.units[root].eager && case[id].kind == Kind::List) {
            self.get(level, list);
        }
        self.instances[level].state = Some(Outcome::Running);
        Outcome::Running
    }

    pub fn is_running(&self, level: usize) -> bool {
        self.instances[level].state == Some(Outcome::Running)
    }

    /// Runs every hook, and returns the first binding whose hook failed.
    pub fn shutdown(&mut self, level: usize) -> Option<Id> {
        if self.instances[level].state != Some(Outcome::Aborted) {
            self.instances[level].state = Some(Outcome::ShutDown);
        }
        self.run_hooks(level, |_| true)
    }

    /// A start is cancelled or panics, in a form that leaves nothing to call `shutdown` on. It cannot await.
    pub fn abandon(&mut self, level: usize) {
        self.run_hooks(level, |hook| !hook.awaited);
    }

    fn run_hooks(&mut self, level: usize, is_due: fn(Hook) -> bool) -> Option<Id> {
        let mut failed = None;
        for id in order::shutdown(self.wiring, self.root(level)) {
            let Instance { stored, disposed, .. } = &mut self.instances[level];
            if let Some(Value::Service(mark)) = stored.get(&id)
                && self.wiring.case[id].hook.is_some_and(is_due)
                && disposed.insert(id)
            {
                self.trace.push(format!("dispose {mark}"));
                failed = failed.or(self.refusing.contains(&id).then_some(id));
            }
        }
        failed
    }

    /// The marks of the values that these bindings still hold and that have a destructor.
    pub fn held(&self, level: usize, bindings: Vec<Id>) -> Vec<String> {
        let (Instance { stored, taken, .. }, mut marks) = (&self.instances[level], Vec::new());
        for id in bindings {
            let binding = &self.wiring.case[id];
            if let Some(Value::Service(mark)) = stored.get(&id)
                && binding.kind.has_key()
                && !taken.contains(&id)
            {
                let mut held = vec![(mark.clone(), binding.value)];
                if binding.value.family == Family::Bundle {
                    let fields = &self.wiring.case.bundle(binding.value).fields;
                    held = fields.iter().map(|(name, ty)| (field(name, mark), *ty)).collect();
                }
                marks.extend(held.into_iter().filter(|(_, ty)| ty.family != Family::Copied).map(|(mark, _)| mark));
            }
        }
        marks
    }

    /// What an `Eager` container keeps in its rooms, and the `move` values that it has none for. Both are dependents first.
    pub fn rooms_and_moved(&self, level: usize) -> (Vec<String>, Vec<String>) {
        let has_room = |id: &Id| !matches!(self.wiring.case[*id].kind, Kind::Move | Kind::MoveInput);
        let (rooms, moved) = order::shutdown(self.wiring, self.root(level)).into_iter().partition(has_room);
        (self.held(level, rooms), self.held(level, moved))
    }

    pub fn drop(&mut self, marks: &[String]) {
        self.trace.extend(marks.iter().map(|mark| format!("drop {mark}")));
    }
}

/// A value of this type. Each element of an array has the mark.
fn made(ty: Type, mark: String) -> Value {
    if ty.family == Family::Array { Value::List(vec![Value::Service(mark); ty.length()]) } else { Value::Service(mark) }
}

/// The mark of a field of the bundle that has the mark `whole`.
fn field(name: &str, whole: &str) -> String {
    format!("{name} of {whole}")
}
