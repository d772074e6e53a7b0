//! The instructions that rustc runs in a first `cargo check`, counted by cachegrind. Unlike times, they repeat.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::figures::{self, Figures, Measured};
use crate::goal::Goal;
use crate::graph::Graph;
use crate::options::Options;
use crate::package::Package;
use crate::process;
use crate::source::Variant::{self, Clauses, Flat, HandLazy};

const COUNTED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/support/counted");
/// How many times larger the graph is that shows whether the cost of a binding grows.
const GROWTH: usize = 4;

pub fn run(options: &Options) -> Result<Vec<Goal>> {
    let graphs: Vec<Graph> = options.graphs();
    let grown = |graph: Graph| Graph { size: graph.size * GROWTH, ..graph };
    // Not in parallel within a variant, whose programs share a target directory.
    let variants: Vec<Variant> = [Flat, Clauses, HandLazy].into_iter().filter(|&variant| options.wants(variant)).collect();
    let counted: Vec<Vec<Measured<Graph, f64>>> = process::in_parallel(&variants, |&variant| {
        let larger = graphs.iter().filter(|_| variant == Flat).map(|&graph| grown(graph));
        graphs.iter().copied().chain(larger).map(|graph| Ok(((variant, graph), Ok(count(options, variant, graph)?)))).collect()
    })?;
    let millions: Figures<Graph> = Figures::of(&counted.concat(), |count| count / 1e6);
    figures::table("Instructions of rustc in `cargo check`", &[("Millions", &millions)]);

    let mut growth: Goal = Goal::ratio("rustc's instructions per binding, at four times the size", 1.1).guarded_at(1.12);
    for &graph in &graphs {
        if let (Some(small), Some(large)) = (millions.get(Flat, graph), millions.get(Flat, grown(graph))) {
            growth.add(format!("{Flat}, {graph}"), Ok(large / small / GROWTH as f64));
        }
    }
    Ok(vec![
        Goal::ratio("rustc's instructions, to hand-lazy", 4.0).guarded_at(4.05).with(millions.ratios(&[Flat], HandLazy)),
        Goal::ratio("rustc's instructions with a clause on each binding, to flat", 1.25).with(millions.ratios(&[Clauses], Flat)),
        growth,
    ])
}

fn count(options: &Options, variant: Variant, graph: Graph) -> Result<f64> {
    eprintln!("count: {variant}, {graph}");
    let package: Package = Package::host(options, variant, graph)?;
    package.write("cachegrind.out", "")?;
    let record: PathBuf = package.dir.join("cachegrind.out");
    // The compiler itself, since valgrind would stop counting where rustup's proxy starts it.
    let rustc: PathBuf = Path::new(&process::output(Command::new("rustc").args(["--print", "sysroot"]))?).join("bin/rustc");
    let mut cargo: Command = package.first_check(&graph.name())?;
    process::output(cargo.env("RUSTC", rustc).env("RUSTC_WORKSPACE_WRAPPER", COUNTED).env("COUNT", &record))?;
    let record: String = fs::read_to_string(record)?;
    Ok(record.lines().find_map(|line| line.strip_prefix("summary: ")).context("cachegrind counted nothing")?.trim().parse()?)
}
