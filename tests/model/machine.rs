//! The model of a running container: what is built when, and what `start` and `shutdown` do.
//!
//! It writes the lines that `runtime.rs` should print.

use std::collections::{HashMap, HashSet};

use crate::case::{Id, Kind, Wrap};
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
    counts: HashMap<Id, u32>,
    /// The `try` binding whose constructor fails.
    pub failing: Option<Id>,
    pub trace: Vec<String>,
}

impl<'w> Machine<'w> {
    pub fn new(wiring: &'w Wiring<'w>) -> Self {
        Self { wiring, instances: Vec::new(), counts: HashMap::new(), failing: None, trace: Vec::new() }
    }

    fn root(&self, level: usize) -> usize {
        self.wiring.case.containers[level]
    }

    fn mark(&mut self, id: Id) -> String {
        let count = self.counts.entry(id).or_default();
        *count += 1;
        format!("{}#{count}", self.wiring.case.site(id))
    }

    /// `new` stores the inputs and builds nothing. Returns them in the order of its parameters.
    pub fn create(&mut self, level: usize) -> Vec<Id> {
        let case = self.wiring.case;
        let inputs: Vec<Id> = self.wiring.live(self.root(level)).into_iter().filter(|&id| case[id].kind.is_input()).collect();
        let stored = inputs.iter().map(|&id| (id, Value::Service(self.mark(id)))).collect();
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

    /// What a live binding gives. Only a `move` binding ever gives nothing: the second time.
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
            Kind::List => Some(Value::List(self.arguments(level, id))),
            Kind::Deferred => Some(Value::Handle { level, target: dependencies[0] }),
            Kind::Inherit => {
                let parent = self.root(level - 1);
                self.get(level - 1, wiring.answer(parent, wiring.by_key(parent, binding.key).unwrap()))
            }
            _ => self.build(level, id),
        }
    }

    /// From left to right.
    fn arguments(&mut self, level: usize, id: Id) -> Vec<Value> {
        self.wiring.dependencies(self.root(level), id).into_iter().map(|given| self.get(level, given).unwrap()).collect()
    }

    /// Runs the constructor and the `then` clauses. Gives nothing if the constructor fails.
    fn build(&mut self, level: usize, id: Id) -> Option<Value> {
        let binding = &self.wiring.case[id];
        let mut shown = Vec::new();
        for (value, argument) in self.arguments(level, id).iter().zip(&binding.arguments) {
            shown.push(if argument.key.handle.is_some() && !argument.used { "unused".into() } else { self.show(value) });
        }
        let mark = self.mark(id);
        self.trace.push(format!("build {mark}({})", shown.join(", ")));
        if self.failing == Some(id) {
            return None;
        }
        self.trace.extend((0..binding.steps).map(|step| format!("then {step} of {mark}")));
        if binding.kind.is_built_once() {
            self.instances[level].stored.insert(id, Value::Service(mark.clone()));
        }
        Some(Value::Service(mark))
    }

    /// What `start` builds, in order: the marked bindings, and the singletons that those need
    /// other than through a deferred handle.
    pub fn start_plan(&self, level: usize) -> Vec<Id> {
        let (case, root) = (self.wiring.case, self.root(level));
        let mut plan = self.wiring.order(root).unwrap();
        let mut unvisited: Vec<Id> = plan.iter().copied().filter(|&id| case[id].is_marked()).collect();
        let mut needed = HashSet::new();
        while let Some(id) = unvisited.pop() {
            if needed.insert(id) && case[id].kind != Kind::Deferred {
                unvisited.extend(self.wiring.dependencies(root, id));
            }
        }
        plan.retain(|id| {
            case[*id].is_marked() || needed.contains(id) && matches!(case[*id].kind, Kind::Singleton | Kind::Shared)
        });
        plan
    }

    /// With `cancelled_at`, the future is dropped while that async constructor waits.
    pub fn start(&mut self, level: usize, cancelled_at: Option<Id>) -> Outcome {
        if let Some(state) = self.instances[level].state {
            return state;
        }
        self.instances[level].state = Some(Outcome::Aborted);
        for id in self.start_plan(level) {
            if cancelled_at == Some(id) {
                self.arguments(level, id);
                return Outcome::Aborted;
            }
            // A constructor that calls a deferred handle may have built it already.
            if !self.instances[level].stored.contains_key(&id) && self.build(level, id).is_none() {
                self.shutdown(level);
                return Outcome::Failed(id);
            }
        }
        self.instances[level].state = Some(Outcome::Running);
        Outcome::Running
    }

    pub fn is_running(&self, level: usize) -> bool {
        self.instances[level].state == Some(Outcome::Running)
    }

    pub fn shutdown(&mut self, level: usize) {
        if self.instances[level].state != Some(Outcome::Aborted) {
            self.instances[level].state = Some(Outcome::ShutDown);
        }
        for id in self.wiring.order(self.root(level)).unwrap().into_iter().rev() {
            let Instance { stored, disposed, .. } = &mut self.instances[level];
            if let (Some(_), Some(Value::Service(mark))) = (self.wiring.case[id].hook, stored.get(&id))
                && disposed.insert(id)
            {
                self.trace.push(format!("dispose {mark}"));
            }
        }
    }
}
