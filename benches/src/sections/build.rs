//! The CPU time of a clean debug build of a small program with its dependencies, which have been downloaded.

use std::process::Command;

use anyhow::Result;

use crate::graph::Graph;
use crate::guard::Guard;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Usage};
use crate::race::race;
use crate::report;
use crate::source::Variant::{self, Flat, Lets, Nject, Shaku, Teloc};

const GRAPH: Graph = Graph { size: 10 };

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let mut rows: Vec<Vec<String>> = Vec::new();
    for rival in [Lets, Nject, Shaku, Teloc].into_iter().filter(|&rival| options.wants(rival) && options.wants(Flat)) {
        eprintln!("build: {Flat} to {rival}");
        let runners: [(Variant, Package); 2] = [(Flat, fetch(options, Flat)?), (rival, fetch(options, rival)?)];
        let [own, other]: [Usage; 2] = race(options.seconds, runners.each_ref(), |(_, package), _| {
            package.remove("target/debug")?;
            process::measure(&package.cargo(&["build", "--bin", &GRAPH.name()]), &package.dir)
        })?
        .map_err(anyhow::Error::msg)?;
        for (variant, package) in runners {
            let printed: String = process::output(&mut Command::new(package.dir.join("target/debug").join(GRAPH.name())))?;
            GRAPH.verify(variant, printed.parse()?)?;
        }
        let (case, ratio): (String, f64) = (format!("{Flat} to {rival}"), own.cpu / other.cpu);
        rows.push(vec![case, format!("{:.2} to {:.2} ({ratio:.3}x)", own.cpu, other.cpu)]);
    }
    report::table("Clean debug build of 10 services", &["Variant", "CPU seconds"], &rows);
    Ok(Vec::new())
}

fn fetch(options: &Options, variant: Variant) -> Result<Package> {
    let package: Package = Package::host(options, variant, GRAPH)?;
    process::output(&mut package.cargo(&["fetch"]))?;
    Ok(package)
}
