//! Instructions and allocations of a release build, counted by callgrind.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::{EAGER, LAZY, NOT_RUN, SIZES, check, verify};
use crate::Result;
use crate::graph::Graph;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, BUILD_SECONDS, Outcome};
use crate::report::{self, Goal};
use crate::source::Variant;

const ALLOCATORS: [&str; 4] = ["malloc", "calloc", "realloc", "posix_memalign"];

#[derive(Clone, Copy)]
struct Counts {
    /// Making the container, starting it if it is eager, and the first resolve.
    cold: f64,
    /// A call of a function that resolves the root again.
    warm: f64,
    /// In both.
    allocations: f64,
}

pub fn run(options: &Options) -> Result<Vec<Goal>> {
    let graphs: Vec<Graph> = options.graphs(&SIZES);
    let chosen: &[Variant] = &options.variants;
    let counted: Vec<BTreeMap<(Variant, Graph), Outcome<Counts>>> = process::in_parallel(chosen, |&variant| {
        let package: Package = Package::host(options, variant, &graphs)?;
        graphs.iter().map(|&graph| Ok(((variant, graph), build_and_count(&package, variant, graph)?))).collect()
    })?;
    let counted: BTreeMap<(Variant, Graph), Outcome<Counts>> = counted.into_iter().flatten().collect();

    let counts =
        |variant: Variant, graph: Graph| counted.get(&(variant, graph)).cloned().unwrap_or_else(|| Err(NOT_RUN.to_owned()));
    let cold = |variant: Variant, graph: Graph| counts(variant, graph).map(|counts| counts.cold);
    let warm = |variant: Variant, graph: Graph| counts(variant, graph).map(|counts| counts.warm);
    let allocations = |variant: Variant, graph: Graph| counts(variant, graph).map(|counts| counts.allocations);
    report::comparison("Instructions for a warm resolve", &graphs, chosen, 0, warm);
    report::comparison("Instructions for `new`, `start` and the first resolve", &graphs, chosen, 0, cold);
    report::comparison("Allocations", &graphs, chosen, 0, allocations);

    let mut heap: Goal = Goal::none("Allocations");
    for &(variant, graph) in counted.keys().filter(|(variant, _)| variant.baseline().is_some()) {
        heap.add(format!("{}, {graph}", variant.name()), allocations(variant, graph));
    }
    Ok(vec![
        Goal::ratio("Instructions for a warm resolve, to hand-lazy", 1.0).compare(&LAZY, chosen, &graphs, warm),
        Goal::ratio("Instructions for `new` and the first resolve, to hand-lazy", 1.0).compare(&LAZY, chosen, &graphs, cold),
        Goal::ratio("Instructions to start, all eager, to hand-eager", 1.25).compare(&EAGER, chosen, &graphs, cold),
        heap,
    ])
}

fn build_and_count(package: &Package, variant: Variant, graph: Graph) -> Result<Outcome<Counts>> {
    // A peer that cannot be checked would use up the longer cap of a build as well.
    if variant.peer().is_some()
        && let Some(why) = check::failure(package, variant, graph)?
    {
        return Ok(Err(why));
    }
    eprintln!("instructions: {}, {graph}", variant.name());
    let mut cargo: Command = package.cargo(&["build", "--release", "--bin", &graph.name()]);
    if let Err(why) = process::compile(&mut cargo, &package.dir, BUILD_SECONDS)? {
        return Ok(Err(why));
    }

    let program: PathBuf = package.dir.join("target/release").join(graph.name());
    let mut valgrind: Command = Command::new("timeout");
    valgrind.args(["60", "valgrind", "-q", "--tool=callgrind", "--dump-before=mark", "--compress-strings=no"]);
    // The dynamic linker would otherwise look a function up during the count that first calls it.
    valgrind.arg(format!("--callgrind-out-file={}.callgrind", program.display())).arg(&program).env("LD_BIND_NOW", "1");
    verify(variant, graph, process::output(&mut valgrind)?.parse()?)?;

    // Dump `n` has what ran up to the `n`th call of `mark` in support/host.rs.
    let dump = |n: usize| parse(&fs::read_to_string(format!("{}.callgrind.{n}", program.display()))?);
    let [cold, nothing, warm]: [(f64, f64); 3] = [dump(2)?, dump(4)?, dump(5)?];
    Ok(Ok(Counts { cold: cold.0 - nothing.0, warm: warm.0 - nothing.0, allocations: cold.1 + warm.1 }))
}

/// The instructions in a dump, and its calls of the allocator.
fn parse(dump: &str) -> Result<(f64, f64)> {
    let total: &str = dump.lines().find_map(|line| line.strip_prefix("totals: ")).ok_or("a callgrind dump has no total")?;
    let mut allocations: f64 = 0.0;
    for (line, next) in dump.lines().zip(dump.lines().skip(1)) {
        if let (Some(callee), Some(calls)) = (line.strip_prefix("cfn="), next.strip_prefix("calls="))
            && ALLOCATORS.contains(&callee)
        {
            allocations += calls.split(' ').next().unwrap_or(calls).parse::<f64>()?;
        }
    }
    Ok((total.parse()?, allocations))
}
