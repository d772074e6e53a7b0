//! Instructions and allocations of a release build, counted by callgrind.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::figures::{self, Figures, Measured};
use crate::graph::Graph;
use crate::guard::Guard;
use crate::limits;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Outcome};
use crate::source::Variant::{
    self, Arc, Exclusive, ExclusiveStatic, Flat, HandArc, HandLazy, HandMixed, HandSync, Lets, Mixed, Partials, Sync,
};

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

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let counted: Vec<Vec<Measured<Graph, Counts>>> = process::in_parallel(&options.variants(), |&variant| {
        options.graphs().into_iter().map(|graph| Ok(((variant, graph), count(options, variant, graph)?))).collect()
    })?;
    let counted: Vec<Measured<Graph, Counts>> = counted.concat();
    let cold: Figures<Graph> = Figures::of(&counted, |counts| counts.cold);
    let warm: Figures<Graph> = Figures::of(&counted, |counts| counts.warm);
    let heap: Figures<Graph> = Figures::of(&counted, |counts| counts.allocations);
    figures::table("Instructions at run time", &[("Cold", &cold), ("Warm", &warm), ("Allocations", &heap)]);

    let lazy: [Variant; 2] = [Flat, Partials];
    Ok(vec![
        Guard::ratio("Instructions for a warm resolve, to the same by hand", limits::WARM)
            .with(warm.ratios(&lazy, HandLazy))
            .with(warm.ratios(&[Sync], HandSync))
            .with(warm.ratios(&[Arc], HandArc)),
        Guard::ratio("Instructions for `new` and the first resolve, to the same by hand", limits::COLD)
            .with(cold.ratios(&lazy, HandLazy))
            .with(cold.ratios(&[Sync], HandSync))
            .with(cold.ratios(&[Arc], HandArc)),
        Guard::ratio("The same for mixed", limits::COLD_MIXED).with(cold.ratios(&[Mixed], HandMixed)),
        Guard::ratio("Instructions to start with `: Eager`, to lets", limits::COLD_EAGER)
            .with(cold.ratios(&[Exclusive, ExclusiveStatic], Lets)),
        Guard::none("Allocations without `arc`")
            .with(heap.own(&[&lazy[..], &[Exclusive, ExclusiveStatic, Mixed, Sync]].concat())),
        Guard::ratio("Allocations with `arc`, to hand-arc", 1.0).with(heap.ratios(&[Arc], HandArc)),
    ])
}

fn count(options: &Options, variant: Variant, graph: Graph) -> Result<Outcome<Counts>> {
    eprintln!("instructions: {variant}, {graph}");
    let package: Package = Package::host(options, variant, graph)?;
    if let Err(why) = process::compile(&mut package.cargo(&["build", "--release", "--bin", &graph.name()]), &package.dir)? {
        return Ok(Err(why));
    }

    let program: PathBuf = package.dir.join("target/release").join(graph.name());
    let mut valgrind: Command = Command::new("timeout");
    valgrind.args(["600", "valgrind", "-q", "--tool=callgrind", "--dump-before=mark", "--compress-strings=no"]);
    // The dynamic linker would otherwise look a function up during the count that first calls it.
    valgrind.arg(format!("--callgrind-out-file={}.callgrind", program.display())).arg(&program).env("LD_BIND_NOW", "1");
    graph.verify(variant, process::output(&mut valgrind)?.parse()?)?;

    // Dump `n` has what ran up to the `n`th call of `mark` in support/host.rs.
    let dump = |n: usize| parse(&fs::read_to_string(format!("{}.callgrind.{n}", program.display()))?);
    let [cold, nothing, warm]: [(f64, f64); 3] = [dump(2)?, dump(4)?, dump(5)?];
    Ok(Ok(Counts { cold: cold.0 - nothing.0, warm: warm.0 - nothing.0, allocations: cold.1 + warm.1 }))
}

/// The instructions in a dump, and its calls of the allocator.
fn parse(dump: &str) -> Result<(f64, f64)> {
    let total: &str = dump.lines().find_map(|line| line.strip_prefix("totals: ")).context("a callgrind dump has no total")?;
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
