//! Writes random uses of a case, and has the machine say what each should print.

use crate::case::{Case, Header, Id, Kind, Wrap};
use crate::machine::{Machine, Outcome};
use crate::random::Random;
use crate::wiring::Wiring;
use crate::{order, source};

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
    /// The start of one container fails, panics or is cancelled, or comes after its shutdown.
    Mishap(usize),
}

/// How `start` takes the container.
#[derive(Clone, Copy, PartialEq)]
enum Hold {
    /// By `&self`, the only way that leaves the first stage at hand.
    Lent,
    /// By `&mut self`.
    Exclusive,
    /// By value, in `into_started`.
    Owned,
}

pub fn program(case: &Case) -> Program {
    let wiring = &Wiring::new(case);
    let (mut source, mut expected) = (source::declarations(wiring) + "\npub fn main() {\n", Vec::new());
    for &container in &case.containers {
        source += &format!("    print_graph({}::GRAPH);\n", case.units[container].name);
        let names = |ids: Vec<Id>| ids.iter().map(|&id| case[id].plain_name()).collect::<Vec<_>>().join(", ");
        for id in wiring.live(container).into_iter().filter(|&id| case[id].kind != Kind::Whole) {
            let maker = if case[id].part { case.whole(id).unwrap() } else { id };
            let (dependencies, after) = (names(wiring.dependencies(container, maker)), names(wiring.after(container, maker)));
            let kind = case[id].kind.words().replace("arc", if case.atomic { "arc" } else { "rc" });
            expected.push(format!("graph {} ({kind}) -> {dependencies}; after {after}", case[id].plain_name()));
        }
    }
    let leaks = leaks(case, 0);
    let mishaps = (0..case.containers.len()).filter(|&level| wiring.has_start(case.containers[level])).map(Plot::Mishap);
    for (n, plot) in [Plot::Thorough, Plot::Sparse].into_iter().chain(mishaps).enumerate() {
        let random = Random::derived(case.seed, 10 + n as u64);
        let mut script =
            Script { wiring, case, random, plot, machine: Machine::new(wiring), code: String::new(), holds: Vec::new() };
        script.choose_failing_hooks();
        script.life(0);
        source += &format!("    run({leaks}, || {{\n{}        None\n    }});\n", script.code);
        expected.append(&mut script.machine.trace);
        expected.extend((!leaks).then(|| "not dropped: 0".into()));
    }
    Program { source: source + "}\n", expected }
}

/// A `'static` container is never dropped, and nor is a parent that it owns.
fn leaks(case: &Case, level: usize) -> bool {
    case.containers[level..].iter().any(|&container| case.units[container].header == Header::Static)
}

fn watch(marks: &[String]) -> String {
    format!("watch_drops_of(&{marks:?});")
}

/// The container of each level is in the variable `new<level>`, and once it may be used, in `app<level>`.
/// If its child owns it, the pointer is `owner<level>`.
struct Script<'w> {
    wiring: &'w Wiring<'w>,
    case: &'w Case,
    random: Random,
    plot: Plot,
    machine: Machine<'w>,
    code: String,
    holds: Vec<Hold>,
}

impl Script<'_> {
    fn line(&mut self, line: String) {
        self.code += &format!("        {line}\n");
    }

    fn choose_failing_hooks(&mut self) {
        let case = self.case;
        for id in case.all().filter(|&id| case[id].hook.is_some_and(|hook| hook.fallible)) {
            if self.random.percent(60) {
                self.line(format!("refuse_to_close({:?});", case.site(id)));
                self.machine.refusing.push(id);
            }
        }
    }

    fn is_owned_by_child(&self, level: usize) -> bool {
        self.case.containers.get(level + 1).is_some_and(|&child| self.case.units[child].owns_parent)
    }

    /// One container, from `new` until it is dropped.
    fn life(&mut self, level: usize) {
        let container = self.case.containers[level];
        let may_be_owned = self.case.units[container].header == Header::Plain && self.wiring.has_start(container);
        let hold = if self.wiring.start_is_exclusive(container) {
            Hold::Exclusive
        } else if may_be_owned && (self.is_owned_by_child(level) || self.random.percent(35)) {
            Hold::Owned
        } else {
            Hold::Lent
        };
        self.holds.truncate(level);
        self.holds.push(hold);

        self.line("{".into());
        let inputs = self.create(level);
        let is_mishap = self.plot == Plot::Mishap(level);
        if is_mishap {
            self.mishap(level, &inputs);
        } else if self.case.units[container].eager {
            self.use_fields(level, &inputs);
        } else {
            self.use_accessors(level);
        }
        let unit = &self.case.units[container];
        if unit.eager && unit.header == Header::Plain {
            self.start_again(level);
        }
        // Without `Drop`, no order is promised after an exclusive start. An owned start that goes wrong has dropped it all.
        if !leaks(self.case, level) && (hold == Hold::Lent || hold == Hold::Owned && !is_mishap || unit.drops && unit.eager) {
            self.line("watch_drops(true);".into());
            let held = self.machine.held(level, order::drop(self.wiring, container));
            self.machine.drop(&if unit.eager { self.machine.rooms_and_moved(level).0 } else { held });
        }
        self.line("}".into());
        self.line("watch_drops(false);".into());
    }

    /// An `Eager` container, until its parts are dropped.
    fn use_fields(&mut self, level: usize, inputs: &str) {
        use Kind::*;

        let container = self.case.containers[level];
        self.start(level, inputs);
        let moved = order::drop_parts(self.wiring, container).filter(|_| self.case.units[container].drops);
        let moved = self.machine.held(level, moved.unwrap_or_default());
        for id in self.wiring.accessible(container) {
            let binding = &self.case[id];
            let is_storage = self.case[self.wiring.by_name(container, &binding.name).unwrap()].is_storage();
            if !is_storage && (binding.kind.moves() || binding.kind.clones() || matches!(binding.kind, Singleton | Input | List))
            {
                self.say(level, id, &format!("app{level}.{}", binding.name));
            }
        }
        self.shutdown(level, "app");
        self.line(format!("{} drop(app{level});", watch(&moved)));
        self.machine.drop(&moved);
    }

    /// A second start of an `Eager` container empties the rooms before it builds anything, and runs no hook.
    fn start_again(&mut self, level: usize) {
        let (rooms, _) = self.machine.rooms_and_moved(level);
        self.line(format!("mend(); {} // It starts again.", watch(&rooms)));
        (self.machine.failing, self.machine.panics) = (None, false);
        self.machine.drop(&rooms);
        let inputs = self.inputs(level);
        self.use_fields(level, &inputs);
    }

    /// Any other container, from `start` to `shutdown`, with its children in between.
    fn use_accessors(&mut self, level: usize) {
        let container = self.case.containers[level];
        let may_start_again = self.wiring.has_start(container) && self.holds[level] == Hold::Lent;
        if self.wiring.has_start(container) {
            self.start(level, "");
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
            self.resolve_inherited(level);
        }
        if level + 1 < self.case.containers.len() {
            for _ in 0..if self.plot == Plot::Sparse { 2 } else { 1 } {
                self.life(level + 1);
            }
        }
        if self.plot == Plot::Sparse {
            self.shutdown(level, "app");
        } else if may_start_again && self.random.percent(30) {
            self.start(level, "");
        }
        later.into_iter().for_each(|id| self.access(level, id));
        let stage = if self.holds[level] == Hold::Lent { self.random.among(&["app", "new"]) } else { "app" };
        self.shutdown(level, stage);
        if may_start_again && self.random.percent(30) {
            self.start(level, "");
        }
    }

    /// Gives the machine a new instance, and returns the arguments that make it.
    fn inputs(&mut self, level: usize) -> String {
        let (case, unit) = (self.case, &self.case.units[self.case.containers[level]]);
        let input = |id: Id| match case[id].kind {
            Kind::Parent if unit.owns_parent => format!("owner{}.clone()", level - 1),
            Kind::Parent => format!("app{}", level - 1),
            _ => source::service(case, case[id].value, &format!("given({:?})", case.site(id)), "None"),
        };
        self.machine.create(level).into_iter().map(input).collect::<Vec<_>>().join(", ")
    }

    /// Returns the inputs that are left for `start`.
    fn create(&mut self, level: usize) -> String {
        let (unit, inputs) = (&self.case.units[self.case.containers[level]], self.inputs(level));
        let (for_new, for_start) = if unit.eager { (String::new(), inputs) } else { (inputs, String::new()) };
        let new = format!("{}::new({for_new})", unit.name);
        self.line(match (self.holds[level], unit.header) {
            (Hold::Owned, _) => format!("let new{level} = {new};"),
            (Hold::Exclusive, Header::Static) => format!("let new{level} = Box::leak(Box::new({new}));"),
            (Hold::Exclusive, _) => format!("let new{level} = &mut {new};"),
            (Hold::Lent, Header::Static) => format!("let new{level} = &*Box::leak(Box::new({new}));"),
            (Hold::Lent, _) if self.is_owned_by_child(level) => self.owner(level, &new, "new"),
            (Hold::Lent, _) => format!("let new{level} = &{new};"),
        });
        for_start
    }

    fn owner(&self, level: usize, container: &str, stage: &str) -> String {
        let pointer = source::pointer(self.case, Wrap::Counted);
        format!("let owner{level} = {pointer}::new({container}); let {stage}{level} = &*owner{level};")
    }

    fn mishap(&mut self, level: usize, inputs: &str) {
        let (case, container, is_lent) = (self.case, self.case.containers[level], self.holds[level] == Hold::Lent);
        let plan = order::start(self.wiring, container);
        let awaited: Vec<Id> = plan.iter().copied().filter(|&id| case[id].awaited).collect();
        let fallible = self.random.pick(plan.iter().copied().filter(|&id| case[id].fallible));
        let may_panic =
            |&id: &Id| order::is_marked(self.wiring, container, id) && case[id].has_constructor() && !case[id].is_filled();
        let panicking = self.random.pick(plan.into_iter().filter(may_panic));
        let before = self.code.len();
        if let Some(id) = panicking.filter(|_| self.random.percent(25)) {
            (self.machine.failing, self.machine.panics) = (Some(id), true);
            self.line(format!("panic_at({:?}); must_start(|| {});", case.site(id), self.awaited_start(level, inputs)));
            self.machine.start(level, None);
            self.abandon(level);
            self.expect_drops(level, before);
            self.machine.trace.push("start: panic".into());
        } else if let Some(id) = fallible.filter(|_| awaited.is_empty() || self.random.percent(50)) {
            self.machine.failing = Some(id);
            self.line(format!("fail_at({:?});", case.site(id)));
            self.start(level, inputs);
        } else if let Some((n, id)) = self.random.pick(awaited.into_iter().enumerate()) {
            // While a start is under way, another is refused and a shutdown does nothing.
            let meanwhile = format!("{}; let _ = {};", self.start_call(level, ""), self.shutdown_call(level, "new"));
            let meanwhile = if is_lent { &meanwhile } else { "" };
            self.line(format!("cancel({}, {}, || {{ {meanwhile} }});", self.start_method(level, inputs), n + 1));
            self.machine.start(level, Some(id));
            if is_lent {
                self.expect_refusal(level, "InProgress");
            }
            self.abandon(level);
            self.expect_drops(level, before);
        } else if is_lent {
            self.shutdown(level, "new");
        } else if case.units[container].eager {
            self.use_fields(level, inputs);
        }
        if is_lent {
            self.start(level, "");
            self.shutdown(level, "new");
        }
    }

    /// Only a start by `&self` leaves its hooks to `shutdown`.
    fn abandon(&mut self, level: usize) {
        if self.holds[level] != Hold::Lent {
            self.machine.abandon(level);
        }
    }

    /// What goes with a start that went wrong, after its hooks. The call is at this offset in the code.
    fn expect_drops(&mut self, level: usize, call: usize) {
        let container = self.case.containers[level];
        let marks = match &self.case.units[container] {
            _ if self.holds[level] == Hold::Owned => self.machine.held(level, order::drop(self.wiring, container)),
            unit if unit.eager && unit.drops => self.machine.rooms_and_moved(level).1,
            _ => return,
        };
        self.code.insert_str(call, &format!("        {}\n", watch(&marks)));
        self.machine.drop(&marks);
    }

    fn start_method(&self, level: usize, inputs: &str) -> String {
        format!("new{level}.{}({inputs})", if self.holds[level] == Hold::Owned { "into_started" } else { "start" })
    }

    fn awaited_start(&self, level: usize, inputs: &str) -> String {
        let call = self.start_method(level, inputs);
        if self.wiring.start_is_async(self.case.containers[level]) { format!("block_on({call})") } else { call }
    }

    fn start_call(&self, level: usize, inputs: &str) -> String {
        let (container, call) = (self.case.containers[level], self.awaited_start(level, inputs));
        if self.wiring.is_fallible(container) { format!("try_start({call})") } else { format!("must_start(|| {call})") }
    }

    fn failure(&self, level: usize, id: Id) -> String {
        format!("`{}` failed in {}", self.wiring.label(self.case.containers[level], id), self.case.site(id))
    }

    fn expect_refusal(&mut self, level: usize, error: &str) {
        let shown = if self.wiring.is_fallible(self.case.containers[level]) { error } else { "panic" };
        self.machine.trace.push(format!("start: {shown}"));
    }

    fn start(&mut self, level: usize, inputs: &str) {
        let (call, outcome) = (self.start_call(level, inputs), self.machine.start(level, None));
        if let Outcome::Failed(_) = outcome {
            self.expect_drops(level, self.code.len());
        }
        self.line(match (outcome, self.holds[level]) {
            (Outcome::Running, Hold::Owned) => self.owner(level, &format!("{call}?"), "app"),
            (Outcome::Running, _) => format!("let app{level} = {call}?;"),
            _ => format!("{call};"),
        });
        match outcome {
            Outcome::Running => self.machine.trace.push("start: Running".into()),
            Outcome::Failed(id) => self.expect_refusal(level, &self.failure(level, id)),
            refused => self.expect_refusal(level, &format!("{refused:?}")),
        }
        if self.holds[level] == Hold::Lent {
            self.line(format!("say(\"started\", &new{level}.started().is_some());"));
            self.machine.trace.push(format!("started = {}", self.machine.is_running(level)));
        }
    }

    fn shutdown_call(&self, level: usize, stage: &str) -> String {
        let container = self.case.containers[level];
        let call = format!("{stage}{level}.shutdown{}()", if self.case.units[container].eager { ".run" } else { "" });
        if self.wiring.shutdown_is_async(container) { format!("block_on({call})") } else { call }
    }

    fn shutdown(&mut self, level: usize, stage: &str) {
        let (case, call, failed) = (self.case, self.shutdown_call(level, stage), self.machine.shutdown(level));
        if self.wiring.shutdown_is_fallible(case.containers[level]) {
            self.line(format!("try_shutdown({call});"));
            let result = failed.map_or("clean".into(), |id| self.failure(level, id));
            self.machine.trace.push(format!("shutdown: {result}"));
        } else {
            self.line(format!("let () = {call};"));
        }
    }

    /// Gets a value by its accessor, and sometimes once more: in the same way, or by its key.
    fn access(&mut self, level: usize, id: Id) {
        let (case, container) = (self.case, self.case.containers[level]);
        let accessor = format!("app{level}.{}()", case[id].name);
        self.say(level, id, &accessor);
        if self.random.percent(35) {
            let first = &case[self.wiring.by_name(container, &case[id].name).unwrap()];
            let by_key = !first.named && !first.kind.moves() && self.random.percent(70);
            let key = source::elided(case, self.random.pick(first.keys()).unwrap());
            self.say(level, id, &if by_key { format!("app{level}.resolve::<{key}>()") } else { accessor });
        }
    }

    /// A child derefs to its parent, and so on.
    fn access_ancestor(&mut self, level: usize) {
        let ancestor = self.random.below(level);
        if let Some(id) = self.random.pick(self.wiring.accessible(self.case.containers[ancestor])) {
            self.say(ancestor, id, &format!("app{level}.{}()", self.case[id].name));
        }
    }

    /// Asks a child for a key that its `inherit parent` passes on.
    fn resolve_inherited(&mut self, level: usize) {
        let (case, wiring, container) = (self.case, self.wiring, self.case.containers[level]);
        let is_offered = |&id: &Id| {
            let level = case.units[id.unit].level;
            !case[id].kind.moves() && !wiring.is_omitted(case.containers[level], id)
        };
        let Some(source) = self.random.pick(wiring.passed_on(container).into_iter().filter(is_offered)) else { return };
        let key = self.random.pick(case[source].keys()).unwrap();
        let (ancestor, id) = self.machine.locate(level, wiring.by_key(container, key).unwrap(), key);
        self.say(ancestor, id, &format!("app{level}.resolve::<{}>()", source::elided(case, key)));
    }

    fn say(&mut self, level: usize, id: Id, call: &str) {
        let name = self.case[id].plain_name();
        self.line(format!("say({name:?}, &{call});"));
        let shown = self.machine.get(level, id).map_or("gone".into(), |value| self.machine.show(&value));
        self.machine.trace.push(format!("{name} = {shown}"));
    }
}
