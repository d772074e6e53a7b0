//! Writes a program that uses the host and a child of it, and what that must print.

use super::case::{Case, Kind, Sort};
use super::machine::Machine;
use super::rules::{is_repeated, live, outermost, provider, uses};
use super::source::declarations;
use crate::random::Random;
use crate::sample::{Met, declaration, report};
use crate::script::Program;

struct Child {
    /// The partial whose `Handle` is its parent.
    handle: Option<usize>,
    inherits_all: bool,
    keys: Vec<usize>,
    /// A key that it inherits into each of its lists.
    member: Option<usize>,
}

pub fn program(case: &Case, random: &mut Random) -> (Program, Met) {
    let (host, child) = (case.host(), Child::new(case, random));
    let (mut body, mut expected, mut met) = (Vec::new(), Vec::new(), situations(case));
    for line in case.lines.iter().filter(|line| !line.replaces) {
        let (name, partial) = (&case.keys[line.key].name, (line.unit != host).then(|| case.unit_name(line.unit)));
        body.push(format!("println!(\"graph {name} {{}}\", times_listed(App::GRAPH, {name:?}, {partial:?}));"));
        expected.push(format!("graph {name} 1"));
    }
    met.extend(
        child.handle.filter(|&unit| child.keys.iter().any(|&key| !case.declares(unit, key))).map(|_| "a handle offers a need"),
    );
    for chance in if case.replaceable { &[15, 45][..] } else { &[0] } {
        let is_open = |key: usize| !case.declares(host, key) && uses(case, host).iter().any(|used| used.1 == key);
        let is_cloned = |key: usize| provider(case, host, key).is_some() && case.keys[key].sort != Sort::Reference;
        let replaced: Vec<usize> =
            (0..case.keys.len()).filter(|&key| is_open(key) || is_cloned(key) && random.percent(*chance)).collect();
        let mut machine = Machine::new(case, &replaced);
        body.push(format!(
            "let app = {}::new({}.into_started()); report(\"start\");",
            case.pointer(),
            construction(case, &replaced, random)
        ));
        machine.start();
        expected.push(report("start", &mut machine.events));

        let mut asked: Vec<usize> = live(case, host).iter().map(|(line, _)| line.key).filter(|_| random.percent(70)).collect();
        random.shuffle(&mut asked);
        for key in asked {
            let by_name = !is_repeated(case, host, key) && random.percent(50);
            let value =
                if by_name { format!("app.{}()", case.keys[key].name) } else { format!("app.resolve::<{}>()", case.ty(key)) };
            body.push(format!("report(&{});", case.spelled(key, &value)));
            expected.push(report(&machine.get(key), &mut machine.events));
        }
        body.push(format!("let child = Child::new(app.clone(){});", if child.handle.is_some() { ".into()" } else { "" }));
        for &key in &child.keys {
            body.push(format!("report(&{});", case.spelled(key, &format!("child.resolve::<{}>()", case.ty(key)))));
            expected.push(report(&child.get(case, &mut machine, key), &mut machine.events));
        }
        body.push("app.shutdown(); report(\"shutdown\");".into());
        machine.shutdown();
        expected.push(report("shutdown", &mut machine.events));
        met.extend(machine.met);
    }
    let source = format!("{}{}pub fn main() {{\n    {}\n}}\n", declarations(case), child.source(case), body.join("\n    "));
    (Program { source, expected }, met)
}

fn construction(case: &Case, replaced: &[usize], random: &mut Random) -> String {
    let pointer = case.pointer();
    let inputs = live(case, case.host()).into_iter().filter(|(line, _)| line.kind == Kind::Input).map(|(line, _)| {
        let term = format!("Term::<{}>::of({:?})", line.key, line.label());
        if case.keys[line.key].sort.is_counted() && random.percent(50) { format!("{pointer}::new({term})") } else { term }
    });
    let replacements = replaced.iter().map(|&key| {
        let term = format!("Term::<{key}>::of(\"mock{key}\")");
        let mock = match case.keys[key].sort {
            Sort::Value => term,
            Sort::Optional => format!("Some({pointer}::new({term}))"),
            Sort::List(_) => format!("vec![{pointer}::new({term})]"),
            _ => format!("{pointer}::new({term})"),
        };
        format!(".replace::<{}>({mock})", case.ty(key))
    });
    format!("App::new({}){}", inputs.collect::<Vec<_>>().join(", "), replacements.collect::<String>())
}

fn situations(case: &Case) -> Met {
    let (host, keys) = (case.host(), || 0..case.keys.len());
    let (arrivals, used) = (case.arrivals(host), uses(case, host));
    let times = |unit: usize| arrivals.iter().filter(|&&other| other == unit).count();
    let is_used = |key: usize| used.iter().any(|used| used.1 == key);
    let is_contested = |key: usize| {
        let arms: Vec<usize> = case.units[host]
            .extends
            .iter()
            .flat_map(|&arm| outermost(case, arm, key))
            .filter(|line| line.replaces)
            .map(|line| line.unit)
            .collect();
        arms.iter().any(|&one| arms.iter().any(|&other| !case.contains(one, other) && !case.contains(other, one)))
    };
    let in_one_arm =
        live(case, host).iter().any(|(line, first)| line.replaces && line.unit != host && times(first.unit) > times(line.unit));
    let situations = [
        ("a partial arrives twice", case.lines.iter().any(|line| times(line.unit) > 1)),
        ("an override in one arm", in_one_arm),
        ("a host decides between overrides", keys().any(is_contested)),
        ("a name repeats", keys().any(|key| case.declares(host, key) && is_repeated(case, host, key))),
        ("a need lapses", (0..host).flat_map(|unit| case.needs(unit)).any(|key| !case.declares(host, key) && !is_used(key))),
        ("a need is left to `replace`", keys().any(|key| !case.declares(host, key) && is_used(key))),
    ];
    situations.into_iter().filter_map(|(situation, is_met)| is_met.then_some(situation)).collect()
}

impl Child {
    fn new(case: &Case, random: &mut Random) -> Self {
        let is_bound = |key: usize| provider(case, case.host(), key).is_some();
        let has_handle = |&unit: &usize| {
            let has_arc =
                live(case, unit).iter().any(|(line, _)| matches!(line.kind, Kind::Counted | Kind::Wrapped | Kind::Chosen));
            case.atomic && has_arc && case.listed(unit).iter().all(|line| is_bound(line.key) && line.uses().all(is_bound))
        };
        let handle = random.pick((0..case.host()).filter(has_handle)).filter(|_| random.percent(70));
        let is_offered =
            |key: usize| handle.is_none_or(|unit| case.declares(unit, key) || uses(case, unit).iter().any(|used| used.1 == key));
        let keys: Vec<usize> = (0..case.keys.len())
            .filter(|&key| is_bound(key) && is_offered(key) && case.keys[key].sort != Sort::Reference)
            .collect();
        let inherits_all = random.percent(50);
        let member = random.pick(keys.iter().copied().filter(|&key| !inherits_all && case.keys[key].sort == Sort::Pointer));
        Self { handle, inherits_all, keys, member }
    }

    fn source(&self, case: &Case) -> String {
        let word = case.word();
        let parent = self.handle.map_or_else(|| format!("{}<App<Started>>", case.pointer()), |unit| format!("P{unit}::Handle"));
        let mut lines = vec![format!("{}parent app: {parent}", if self.inherits_all { "inherit " } else { "" })];
        let lists: Vec<String> =
            self.keys.iter().filter(|&&key| case.keys[key].sort.is_list()).map(|key| format!("c{key}")).collect();
        let into = if lists.is_empty() { String::new() } else { format!(", into({})", lists.join(", ")) };
        for &key in &self.keys {
            if case.keys[key].sort.is_list() {
                lines.push(format!("inherit {word} list c{key}: {}", case.target(key)));
            } else if !self.inherits_all {
                lines.push(format!("inherit c{key}: {}{}", case.ty(key), if self.member == Some(key) { &into } else { "" }));
            }
        }
        lines.push(format!("{word} own: Term<99> = || Term::<99>::of(\"own\"){into}"));
        declaration("container", "Child", &lines)
    }

    fn get(&self, case: &Case, machine: &mut Machine, key: usize) -> String {
        if !case.keys[key].sort.is_list() {
            return machine.get(key);
        }
        let mut members = machine.members(key);
        members.extend(self.member.map(|member| machine.get(member)).into_iter().chain(["own".into()]));
        machine.met.extend(self.member.map(|_| "an inherited member"));
        format!("[{}]", members.join(" "))
    }
}
