//! The CPU time and memory of rustc in `cargo check`: the first one, and one after a constructor's body is edited.

use anyhow::Result;

use crate::goal::Goal;
use crate::graph::Graph;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Outcome, Usage};
use crate::race::race;
use crate::report;
use crate::source::Variant::{
    Arc, Exclusive, Flat, HandArc, HandLazy, HandMixed, HandSync, Lets, Mixed, Nject, NjectArc, Partials, Shaku, Sync, Teloc,
};
use crate::source::{self, Variant};

/// Each variant that is timed, and the one that it is timed against.
const PAIRS: [[Variant; 2]; 11] = [
    [Flat, HandLazy],
    [Flat, Lets],
    [Exclusive, Lets],
    [Partials, Flat],
    [Mixed, HandMixed],
    [Sync, HandSync],
    [Arc, HandArc],
    [Nject, Flat],
    [Teloc, Flat],
    [NjectArc, Arc],
    [Shaku, Arc],
];

struct Timing {
    pair: [Variant; 2],
    graph: Graph,
    first: Outcome<[Usage; 2]>,
    edited: Outcome<[Usage; 2]>,
}

pub fn run(options: &Options) -> Result<Vec<Goal>> {
    let timings: Vec<Timing> = time_all(options, "`cargo check`", &PAIRS, &options.graphs())?;
    Ok(vec![Goal::ratio("CPU time of `cargo check`, to hand-lazy", 3.5).with(ratios(&timings, [Flat, HandLazy]))])
}

pub fn large(options: &Options) -> Result<Vec<Goal>> {
    let graphs: Vec<Graph> = options.graphs().into_iter().map(|graph| Graph { size: graph.size * 10, ..graph }).collect();
    let timings: Vec<Timing> =
        time_all(options, "`cargo check` of a large graph", &[[Flat, HandLazy], [Partials, Flat]], &graphs)?;
    Ok(vec![
        Goal::ratio("CPU time for a large graph, to hand-lazy", 4.5).with(ratios(&timings, [Flat, HandLazy])),
        Goal::ratio("CPU time for a large graph in 20 partials, to flat", 2.5).with(ratios(&timings, [Partials, Flat])),
    ])
}

/// Times the pairs whose variants are chosen, and prints their table.
fn time_all(options: &Options, title: &str, pairs: &[[Variant; 2]], graphs: &[Graph]) -> Result<Vec<Timing>> {
    let mut timings: Vec<Timing> = Vec::new();
    for &graph in graphs {
        for &pair in pairs.iter().filter(|pair| pair.iter().all(|&variant| options.wants(variant))) {
            timings.push(time(options, pair, graph)?);
        }
    }
    let heads: [&str; 5] = ["Variant", "Graph", "First, CPU seconds", "After an edit", "Peak MiB"];
    report::table(title, &heads, &timings.iter().map(row).collect::<Vec<Vec<String>>>());
    Ok(timings)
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

/// The cases of a goal for the first check.
fn ratios(timings: &[Timing], pair: [Variant; 2]) -> impl Iterator<Item = (String, Outcome<f64>)> {
    let chosen = timings.iter().filter(move |timing| timing.pair == pair);
    chosen
        .map(move |timing| (format!("{}, {}", pair[0], timing.graph), timing.first.clone().map(|[own, base]| own.cpu / base.cpu)))
}
