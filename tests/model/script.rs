//! Writes random uses of a case, and has the machine say what each should print.

use crate::case::{Case, Header, Id, Kind};
use crate::machine::{Machine, Outcome};
use crate::random::Random;
use crate::source;
use crate::wiring::Wiring;

pub struct Program {
    /// A module with a function `main`.
    pub source: String,
    pub expected: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Plot {
    /// Calls every accessor.
    Thorough,
    /// Leaves much unbuilt, and may shut down at any point.
    Sparse,
    /// The start of one container fails or is cancelled, or comes after its shutdown.
    Mishap(usize),
}

pub fn program(case: &Case) -> Program {
    let wiring = &Wiring::new(case);
    let (mut source, mut expected) = (source::declarations(wiring) + "\npub fn main() {\n", Vec::new());
    for &container in &case.containers {
        source += &format!("    print_graph({}::GRAPH);\n", case.units[container].name);
        for (id, dependencies) in wiring.graph(container) {
            let names: Vec<&str> = dependencies.iter().map(|&given| case[given].plain_name()).collect();
            expected.push(format!("graph {} -> {}", case[id].plain_name(), names.join(", ")));
        }
    }
    let leaks = case.units[case.containers[0]].header == Header::Static;
    let mishaps = (0..case.containers.len()).filter(|&level| wiring.has_start(case.containers[level])).map(Plot::Mishap);
    for (n, plot) in [Plot::Thorough, Plot::Sparse].into_iter().chain(mishaps).enumerate() {
        let random = Random::derived(case.seed, 10 + n as u64);
        let mut script = Script { wiring, case, random, plot, machine: Machine::new(wiring), code: String::new() };
        script.life(0);
        source += &format!("    run({leaks}, || {{\n{}        None\n    }});\n", script.code);
        expected.append(&mut script.machine.trace);
        expected.extend((!leaks).then(|| "not dropped: 0".into()));
    }
    Program { source: source + "}\n", expected }
}

/// The container of each level is in the variable `new<level>`, and once it may be used, in `app<level>`.
struct Script<'w> {
    wiring: &'w Wiring<'w>,
    case: &'w Case,
    random: Random,
    plot: Plot,
    machine: Machine<'w>,
    code: String,
}

impl Script<'_> {
    fn line(&mut self, line: String) {
        self.code += &format!("        {line}\n");
    }

    /// One container, from `new` to `shutdown`, with its children in between.
    fn life(&mut self, level: usize) {
        let container = self.case.containers[level];
        self.create(level);
        if self.plot == Plot::Mishap(level) {
            return self.mishap(level);
        }
        if self.wiring.has_start(container) {
            self.start(level);
        } else {
            self.line(format!("let app{level} = new{level};"));
        }
        let mut uses = self.wiring.accessible(container);
        self.random.shuffle(&mut uses);
        if self.plot != Plot::Thorough {
            uses.truncate(if self.plot == Plot::Sparse { 4 } else { 0 });
        }
        let later = uses.split_off(self.random.below(uses.len() / 2 + 1));
        uses.into_iter().for_each(|id| self.access(level, id));
        if level > 0 && self.plot == Plot::Sparse {
            self.access_ancestor(level);
        }
        if level + 1 < self.case.containers.len() {
            for _ in 0..if self.plot == Plot::Sparse { 2 } else { 1 } {
                self.life(level + 1);
            }
        }
        if self.plot == Plot::Sparse {
            self.shutdown(level, "app");
        } else if self.wiring.has_start(container) && self.random.percent(30) {
            self.start(level);
        }
        later.into_iter().for_each(|id| self.access(level, id));
        let stage = self.random.among(&["app", "new"]);
        self.shutdown(level, stage);
        if self.wiring.has_start(container) && self.random.percent(30) {
            self.start(level);
        }
    }

    fn create(&mut self, level: usize) {
        let case = self.case;
        let input = |id: Id| match case[id].kind {
            Kind::Parent => format!("app{}", level - 1),
            _ => source::service(case, case[id].value, &format!("given({:?})", case.site(id)), "None"),
        };
        let inputs: Vec<String> = self.machine.create(level).into_iter().map(input).collect();
        let unit = &case.units[case.containers[level]];
        let new = format!("{}::new({})", unit.name, inputs.join(", "));
        self.line(if unit.header == Header::Static {
            format!("let new{level} = &*Box::leak(Box::new({new}));")
        } else {
            format!("let new{level} = &{new};")
        });
    }

    fn mishap(&mut self, level: usize) {
        let case = self.case;
        let plan = self.machine.start_plan(level);
        let awaited: Vec<Id> = plan.iter().copied().filter(|&id| case[id].awaited).collect();
        let fallible = self.random.pick(plan.into_iter().filter(|&id| case[id].fallible));
        if let Some(id) = fallible.filter(|_| awaited.is_empty() || self.random.percent(65)) {
            self.machine.failing = Some(id);
            self.line(format!("fail_at({:?});", case.site(id)));
            self.start(level);
        } else if let Some((n, id)) = self.random.pick(awaited.into_iter().enumerate()) {
            // While a start is under way, another is refused and a shutdown does nothing.
            let meanwhile = format!("{}; {};", self.start_call(level), self.shutdown_call(level, "new"));
            self.line(format!("cancel(new{level}.start(), {}, || {{ {meanwhile} }});", n + 1));
            self.machine.start(level, Some(id));
            self.expect_refusal(level, "InProgress");
        } else {
            self.shutdown(level, "new");
        }
        self.start(level);
        self.shutdown(level, "new");
    }

    fn start_call(&self, level: usize) -> String {
        let container = self.case.containers[level];
        let call = if self.wiring.start_is_async(container) {
            format!("block_on(new{level}.start())")
        } else {
            format!("new{level}.start()")
        };
        if self.wiring.is_fallible(container) { format!("try_start({call})") } else { format!("must_start(|| {call})") }
    }

    fn expect_refusal(&mut self, level: usize, error: &str) {
        let shown = if self.wiring.is_fallible(self.case.containers[level]) { error } else { "panic" };
        self.machine.trace.push(format!("start: {shown}"));
    }

    fn start(&mut self, level: usize) {
        let (call, outcome) = (self.start_call(level), self.machine.start(level, None));
        self.line(if outcome == Outcome::Running { format!("let app{level} = {call}?;") } else { format!("{call};") });
        match outcome {
            Outcome::Running => self.machine.trace.push("start: Running".into()),
            Outcome::Failed(id) => {
                self.expect_refusal(level, &format!("`{}` failed in {}", self.case[id].plain_name(), self.case.site(id)))
            }
            refused => self.expect_refusal(level, &format!("{refused:?}")),
        }
        self.line(format!("say(\"started\", &new{level}.started().is_some());"));
        self.machine.trace.push(format!("started = {}", self.machine.is_running(level)));
    }

    fn shutdown_call(&self, level: usize, stage: &str) -> String {
        let call = format!("{stage}{level}.shutdown()");
        if self.wiring.shutdown_is_async(self.case.containers[level]) { format!("block_on({call})") } else { call }
    }

    fn shutdown(&mut self, level: usize, stage: &str) {
        self.line(format!("{};", self.shutdown_call(level, stage)));
        self.machine.shutdown(level);
    }

    /// Gets a value by its accessor, and sometimes once more: in the same way, or by its key.
    fn access(&mut self, level: usize, id: Id) {
        let (case, container) = (self.case, self.case.containers[level]);
        let accessor = format!("app{level}.{}()", case[id].name);
        self.say(level, id, &accessor);
        if self.random.percent(35) {
            let first = &case[self.wiring.by_name(container, &case[id].name).unwrap()];
            let by_key = !first.named && !first.kind.moves() && self.random.percent(70);
            self.say(
                level,
                id,
                &if by_key { format!("app{level}.resolve::<{}>()", source::elided(case, first.key)) } else { accessor },
            );
        }
    }

    /// A child derefs to its parent, and so on.
    fn access_ancestor(&mut self, level: usize) {
        let ancestor = self.random.below(level);
        if let Some(id) = self.random.pick(self.wiring.accessible(self.case.containers[ancestor])) {
            self.say(ancestor, id, &format!("app{level}.{}()", self.case[id].name));
        }
    }

    fn say(&mut self, level: usize, id: Id, call: &str) {
        let name = self.case[id].plain_name();
        self.line(format!("say({name:?}, &{call});"));
        let shown = self.machine.get(level, id).map_or("gone".into(), |value| self.machine.show(&value));
        self.machine.trace.push(format!("{name} = {shown}"));
    }
}
