//! The CPU time and memory of rustc in `cargo check`: the first one, and one after a constructor's body is edited.

use anyhow::Result;

use crate::graph::Graph;
use crate::guard::Guard;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Outcome, Usage};
use crate::race::race;
use crate::report;
use crate::source::Variant::{Arc, Flat, HandArc, HandLazy, Nject, NjectArc, Shaku, Teloc};
use crate::source::{self, Variant};

/// Each variant that is timed, and the one that it is timed against.
const PAIRS: [[Variant; 2]; 6] = [[Flat, HandLazy], [Arc, HandArc], [Nject, Flat], [Teloc, Flat], [NjectArc, Arc], [Shaku, Arc]];

struct Timing {
    pair: [Variant; 2],
    graph: Graph,
    first: Outcome<[Usage; 2]>,
    edited: Outcome<[Usage; 2]>,
}

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let mut timings: Vec<Timing> = Vec::new();
    for graph in options.graphs() {
        for pair in PAIRS.into_iter().filter(|pair| pair.iter().all(|&variant| options.wants(variant))) {
            timings.push(time(options, pair, graph)?);
        }
    }
    let heads: [&str; 5] = ["Variant", "Graph", "First, CPU seconds", "After an edit", "Peak MiB"];
    report::table("`cargo check`", &heads, &timings.iter().map(row).collect::<Vec<Vec<String>>>());
    Ok(Vec::new())
}

fn time(options: &Options, pair @ [own, base]: [Variant; 2], graph: Graph) -> Result<Timing> {
    eprintln!("check: {own} to {base}, {graph}");
    let program: &str = &graph.name();
    let runners: [(Variant, Package); 2] =
        [(own, Package::host(options, own, graph)?), (base, Package::host(options, base, graph)?)];
    let first: Outcome<[Usage; 2]> = race(options.seconds, runners.each_ref(), |(_, package), _| {
        process::compile(&mut package.first_check(program)?, &package.dir)
    })?;
    // The last of those runs has left its incremental cache.
    let edited: Outcome<[Usage; 2]> = match &first {
        Err(why) => Err(why.clone()),
        Ok(_) => race(options.seconds, runners.each_ref(), |(variant, package), run| {
            package.write(&format!("src/bin/{program}/services.rs"), &source::edited(&variant.source(graph).services, run))?;
            process::compile(&mut package.cargo(&["check", "--bin", program]), &package.dir)
        })?,
    };
    Ok(Timing { pair, graph, first, edited })
}

fn row(Timing { pair: [own, base], graph, first, edited }: &Timing) -> Vec<String> {
    let seconds = |usages: &Outcome<[Usage; 2]>| match usages {
        Ok([own, base]) => format!("{:.2} to {:.2} ({:.2}x)", own.cpu, base.cpu, own.cpu / base.cpu),
        Err(why) => why.clone(),
    };
    let memory: String = first.as_ref().map_or_else(String::clone, |[own, base]| format!("{:.0} to {:.0}", own.mib, base.mib));
    vec![format!("{own} to {base}"), graph.to_string(), seconds(first), seconds(edited), memory]
}
