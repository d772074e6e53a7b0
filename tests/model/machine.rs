//! The model of a running container: what is built when, and what `start` and `shutdown` do.
//!
//! It writes the lines that `runtime.rs` should print.

use std::collections::{HashMap, HashSet};

use crate::case::{Expression, Family, Id, Kind, Wrap};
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
    /// The `try` binding whose constructor fails.
    pub failing: Option<Id>,
    /// The bindings whose `try` hooks fail.
    pub refusing: Vec<Id>,
    pub trace: Vec<String>,
}

impl<'w> Machine<'w> {
    pub fn new(wiring: &'w Wiring<'w>) -> Self {
        Self { wiring, instances: Vec::new(), counts: HashMap::new(), failing: None, refusing: Vec::new(), trace: Vec::new() }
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
            Kind::List | Kind::ArcList => Some(Value::List(self.arguments(level, id))),
            Kind::Deferred => Some(Value::Handle { level, target: dependencies[0] }),
            Kind::Inherit => {
                let parent = self.root(level - 1);
                self.get(level - 1, wiring.answer(parent, wiring.by_key(parent, binding.key).unwrap()))
            }
            _ => self.build(level, id),
        }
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

    /// From left to right, once what `after` names is there.
    fn arguments(&mut self, level: usize, id: Id) -> Vec<Value> {
        for earlier in self.wiring.after(self.root(level), id) {
            self.ensure(level, earlier);
        }
        self.wiring.dependencies(self.root(level), id).into_iter().map(|given| self.get(level, given).unwrap()).collect()
    }

    /// Runs the constructor and the `then` clauses. Gives nothing if the constructor fails.
    fn build(&mut self, level: usize, id: Id) -> Option<Value> {
        let (case, binding) = (self.wiring.case, &self.wiring.case[id]);
        if binding.part {
            self.build(level, case.whole(id).unwrap())?;
            return self.instances[level].stored.get(&id).cloned();
        }
        let mut shown = Vec::new();
        for (value, argument) in self.arguments(level, id).iter().zip(&binding.arguments) {
            shown.push(if argument.key.handle.is_some() && !argument.used { "unused".into() } else { self.show(value) });
        }
        for (n, expression) in binding.expressions.iter().enumerate() {
            shown.push(match expression {
                Expression::Literal => format!("960{n}"),
                Expression::Braced => "braced#0".into(),
                Expression::Call => self.mark(format!("{}+{n}", case.site(id))),
                Expression::Coerced => "coerced#0".into(),
            });
        }
        let mark = self.mark(case.site(id));
        self.trace.push(format!("build {mark}({})", shown.join(", ")));
        if self.failing == Some(id) {
            return None;
        }
        let subject = if binding.kind == Kind::Whole { "the parts" } else { &mark };
        self.trace.extend((0..binding.steps).map(|step| format!("then {step} of {subject}")));
        for part in case.parts(id) {
            let value = Value::Service(self.mark(case.site(part)));
            self.instances[level].stored.insert(part, value);
        }
        if binding.kind.is_built_once() {
            self.instances[level].stored.insert(id, Value::Service(mark.clone()));
        }
        Some(Value::Service(mark))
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
        let mut failed = None;
        for id in order::shutdown(self.wiring, self.root(level)) {
            let Instance { stored, disposed, .. } = &mut self.instances[level];
            if let (Some(_), Some(Value::Service(mark))) = (self.wiring.case[id].hook, stored.get(&id))
                && disposed.insert(id)
            {
                self.trace.push(format!("dispose {mark}"));
                failed = failed.or(self.refusing.contains(&id).then_some(id));
            }
        }
        failed
    }

    /// The container goes, with the values that it still holds and that have a destructor.
    pub fn drop(&mut self, level: usize) {
        let Instance { stored, taken, .. } = &self.instances[level];
        for id in order::drop(self.wiring, self.root(level)) {
            let binding = &self.wiring.case[id];
            if let Some(Value::Service(mark)) = stored.get(&id)
                && binding.kind.has_key()
                && binding.value.family != Family::Copied
                && !taken.contains(&id)
            {
                self.trace.push(format!("drop {mark}"));
            }
        }
    }
}
