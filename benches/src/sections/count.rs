//! The instructions of rustc in a first `cargo check` of one flat container.

use anyhow::Result;

use crate::figures::{self, Figures, Measured};
use crate::graph::Graph;
use crate::guard::Guard;
use crate::options::Options;
use crate::package::Package;
use crate::source::Variant::{self, Exclusive, Flat, HandLazy, Lets, Nject};
use crate::{cost, limits, process};

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let graphs: Vec<Graph> = options.graphs();
    let variants: Vec<Variant> =
        [Lets, Exclusive, Nject, HandLazy, Flat].into_iter().filter(|&variant| options.wants(variant)).collect();
    // Not in parallel within a variant, whose programs share a target directory.
    let counted: Vec<Vec<Measured<Graph, f64>>> = process::in_parallel(&variants, |&variant| {
        graphs.iter().map(|&graph| Ok(((variant, graph), Ok(count(options, variant, graph)?)))).collect()
    })?;
    let millions: Figures<Graph> = Figures::of(&counted.concat(), |&count| count);
    figures::table("Instructions of rustc for a flat container", &[("Millions", &millions)]);

    let mut growth: Guard = Guard::ratio("Check of one binding in a flat container, to one in a smaller", limits::FLAT_GROWTH);
    let per_binding = |graph: Graph| Some(millions.get(Flat, graph)? / graph.size as f64);
    for &graph in &graphs[1..] {
        if let (Some(small), Some(large)) = (per_binding(graphs[0]), per_binding(graph)) {
            growth.add(format!("{graph} to {}", graphs[0]), Ok(large / small));
        }
    }
    let flat: Guard = Guard::ratio("Check of a flat container, to hand-lazy", limits::FLAT_CHECK);
    Ok(vec![flat.with(millions.ratios(&[Flat], HandLazy)), growth])
}

fn count(options: &Options, variant: Variant, graph: Graph) -> Result<f64> {
    eprintln!("count: {variant}, {graph}");
    Ok(cost::first(&Package::host(options, variant, graph)?, &graph.name())?.millions)
}
