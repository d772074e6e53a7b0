//! The time and memory of `cargo check`, with the dependencies checked already and no incremental cache.

use std::collections::BTreeMap;
use std::fs::File;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

use super::{NOT_RUN, SIZES};
use crate::Result;
use crate::graph::Graph;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, CHECK_SECONDS, Outcome, Usage};
use crate::report::{self, Goal};
use crate::source::Variant::{self, Flat, HandLazy, Partials};

const FLAT: [(Variant, Variant); 1] = [(Flat, HandLazy)];
const SPLIT: [(Variant, Variant); 1] = [(Partials, Flat)];
/// The size at which growth is measured, against a graph of a quarter of it.
const LARGE: usize = 1000;
/// How much the cost of a binding may grow and still count as constant, since timings vary.
const LINEAR: f64 = 1.1;

type Usages = BTreeMap<(Variant, Graph), Outcome<Usage>>;

pub fn run(options: &Options) -> Result<Vec<Goal>> {
    let graphs: Vec<Graph> = options.graphs(&SIZES);
    let large: Vec<Graph> = graphs.iter().copied().filter(|graph| graph.size == LARGE).collect();
    let mut usages: Usages = BTreeMap::new();
    let mut floors: BTreeMap<Variant, Usage> = BTreeMap::new();
    for &variant in &options.variants {
        let mut all: Vec<Graph> = graphs.clone();
        if matches!(variant, HandLazy | Flat | Partials) {
            all.extend(large.iter().map(|&graph| quarter(graph)));
        }
        all.sort();
        all.dedup();
        let package: Package = Package::host(options, variant, &all)?;
        // What any program takes. This also checks the dependencies, which are not to be timed.
        package.write("src/bin/empty/main.rs", "fn main() {}\n")?;
        floors.insert(variant, time(&package, "empty", options.repeat)??);
        for graph in all {
            usages.insert((variant, graph), check(&package, variant, graph, options.repeat)?);
        }
    }

    let usage =
        |variant: Variant, graph: Graph| usages.get(&(variant, graph)).cloned().unwrap_or_else(|| Err(NOT_RUN.to_owned()));
    let wall = |variant: Variant, graph: Graph| usage(variant, graph).map(|usage| usage.wall);
    let cpu = |variant: Variant, graph: Graph| usage(variant, graph).map(|usage| usage.cpu);
    let memory = |variant: Variant, graph: Graph| usage(variant, graph).map(|usage| usage.mib);
    let chosen: &[Variant] = &options.variants;
    report::comparison("`cargo check`: wall seconds", &graphs, chosen, 2, wall);
    report::comparison("`cargo check`: CPU seconds of rustc", &graphs, chosen, 2, cpu);
    report::comparison("`cargo check`: peak MiB of rustc", &graphs, chosen, 0, memory);

    let judged: Vec<Graph> = graphs.iter().copied().filter(|graph| graph.size >= 100).collect();
    let mut goals: Vec<Goal> = vec![
        Goal::ratio("`cargo check`, wall time, to hand-lazy", 3.0).compare(&FLAT, chosen, &judged, wall),
        Goal::ratio("`cargo check`, CPU time, to hand-lazy", 3.0).compare(&FLAT, chosen, &judged, cpu),
        Goal::ratio("`cargo check` in 20 partials, wall time, to flat", 2.0).compare(&SPLIT, chosen, &large, wall),
        Goal::ratio("`cargo check` in 20 partials, CPU time, to flat", 2.0).compare(&SPLIT, chosen, &large, cpu),
    ];

    let mut speed: Goal = Goal::ratio("CPU time per binding, at 1,000 to 250", LINEAR);
    let mut room: Goal = Goal::ratio("Memory per binding, at 1,000 to 250", LINEAR);
    let mut rows: Vec<Vec<String>> = Vec::new();
    for &variant in chosen.iter().filter(|variant| matches!(variant, HandLazy | Flat | Partials)) {
        let floor: Usage = floors[&variant];
        for &graph in &large {
            let growth = |part: fn(Usage) -> f64| -> Outcome<f64> {
                Ok((part(usage(variant, graph)?) - part(floor)) / (part(usage(variant, quarter(graph))?) - part(floor)) / 4.0)
            };
            let growths: [Outcome<f64>; 2] = [growth(|usage| usage.cpu), growth(|usage| usage.mib)];
            let case: String = format!("{}, {}", variant.name(), graph.shape.name());
            let cells = growths.iter().map(|growth| growth.as_ref().map_or_else(String::clone, |growth| format!("{growth:.2}x")));
            rows.push([case.clone()].into_iter().chain(cells).collect());
            if variant != HandLazy {
                speed.add(&case, growths[0].clone());
                room.add(&case, growths[1].clone());
            }
        }
    }
    if !rows.is_empty() {
        report::table(
            "`cargo check`: the cost of a binding among 1,000, to that among 250",
            &["Program", "CPU", "Memory"],
            &rows,
        );
    }
    goals.extend([speed, room]);
    Ok(goals)
}

/// Why the program cannot be checked within the caps, if it cannot.
pub fn failure(package: &Package, variant: Variant, graph: Graph) -> Result<Option<String>> {
    Ok(check(package, variant, graph, 1)?.err())
}

/// Checks a program, unless this run has done so already or has failed on a smaller one.
fn check(package: &Package, variant: Variant, graph: Graph, repeat: usize) -> Result<Outcome<Usage>> {
    let known: Usages = checked().clone();
    if let Some(outcome) = known.get(&(variant, graph)) {
        return Ok(outcome.clone());
    }
    let outcome: Outcome<Usage> =
        if known.range((variant, Graph { size: 0, ..graph })..(variant, graph)).any(|(_, usage)| usage.is_err()) {
            Err(NOT_RUN.to_owned())
        } else {
            eprintln!("check: {}, {graph}", variant.name());
            time(package, &graph.name(), repeat)?
        };
    checked().insert((variant, graph), outcome.clone());
    Ok(outcome)
}

fn time(package: &Package, program: &str, repeat: usize) -> Result<Outcome<Usage>> {
    process::fastest(repeat, || {
        package.remove("target/debug/incremental")?;
        File::open(package.dir.join(format!("src/bin/{program}/main.rs")))?.set_modified(SystemTime::now())?;
        match process::compile(&mut package.cargo(&["check", "--bin", program]), &package.dir, CHECK_SECONDS)? {
            Ok(usage) if usage.mib == 0.0 => Err(format!("cargo did not check {program} again").into()),
            outcome => Ok(outcome),
        }
    })
}

/// What this run has checked. It takes long to find out twice that a program hits a cap.
fn checked() -> MutexGuard<'static, Usages> {
    static CHECKED: Mutex<Usages> = Mutex::new(BTreeMap::new());
    CHECKED.lock().unwrap_or_else(PoisonError::into_inner)
}

fn quarter(graph: Graph) -> Graph {
    Graph { size: graph.size / 4, ..graph }
}
