//! A clean debug build of a small program with its dependencies, which have been downloaded.

use std::process::Command;

use super::verify;
use crate::Result;
use crate::graph::{Graph, Shape};
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Usage};
use crate::report::{self, Goal};
use crate::source::Variant;

const GRAPH: Graph = Graph { shape: Shape::Shallow, size: 10 };

pub fn run(options: &Options) -> Result<Vec<Goal>> {
    let mut usages: Vec<(Variant, Usage)> = Vec::new();
    for &variant in &options.variants {
        eprintln!("build: {}", variant.name());
        let package: Package = Package::host(options, variant, &[GRAPH])?;
        process::output(&mut package.cargo(&["fetch"]))?;
        let usage: Usage = process::fastest(options.repeat, || {
            package.remove("target/debug")?;
            process::measure(&package.cargo(&["build", "--bin", &GRAPH.name()]), &package.dir)
        })??;
        let checksum: String = process::output(&mut Command::new(package.dir.join("target/debug").join(GRAPH.name())))?;
        verify(variant, GRAPH, checksum.parse()?)?;
        usages.push((variant, usage));
    }

    let peer: Option<&(Variant, Usage)> =
        usages.iter().filter(|(variant, _)| variant.peer().is_some()).min_by(|a, b| a.1.wall.total_cmp(&b.1.wall));
    let rows: Vec<Vec<String>> = usages
        .iter()
        .map(|(variant, Usage { wall, cpu, mib })| {
            let ratio: String = peer.map_or_else(String::new, |(_, peer)| format!("{:.3}x", wall / peer.wall));
            vec![variant.name().to_owned(), format!("{wall:.2}"), ratio, format!("{cpu:.2}"), format!("{mib:.0}")]
        })
        .collect();
    let heads: [&str; 5] = ["Variant", "Wall seconds", "To the fastest peer", "CPU seconds", "Peak MiB"];
    report::table("Clean debug build of 10 bindings", &heads, &rows);

    let mut goal: Goal = Goal::ratio("Clean debug build, to the fastest peer", 0.125);
    if let (Some((_, own)), Some((name, peer))) = (usages.iter().find(|(variant, _)| *variant == Variant::Flat), peer) {
        goal.add(format!("flat to {}", name.name()), Ok(own.wall / peer.wall));
    }
    Ok(vec![goal])
}
