//! The cost of checking a test's host in a crate of its own. The partials are not counted, which makes this quick.

use anyhow::Result;

use super::BINDINGS;
use crate::cost::{self, Cost};
use crate::guard::Guard;
use crate::modular::Wiring::{self, Gathered, Lets, Partials};
use crate::modular::{Model, Program, Shape};
use crate::options::Options;
use crate::{limits, process, report};

const WIRINGS: [Wiring; 3] = [Lets, Partials, Gathered];

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let cases: Vec<(Shape, Wiring)> = options.wirings(&WIRINGS);
    let costs: Vec<Cost> = process::in_parallel(&cases, |&(shape, wiring)| {
        eprintln!("further: {shape}, {wiring}");
        let model: Model = Model::new(shape, BINDINGS);
        let program: Program = match wiring {
            Lets => Program::whole(options, &model, wiring, 1)?,
            _ => Program::apart(options, &model, wiring)?,
        };
        cost::first(&program.package, &program.name)
    })?;

    let mut guards: Vec<Guard> = Vec::new();
    let mut rows: Vec<Vec<String>> = Vec::new();
    for (&shape, &[lets, direct, gathered]) in options.shape.iter().zip(costs.as_chunks::<3>().0) {
        rows.push(vec![shape.to_string(), report::cost(direct), report::cost(gathered), report::cost(lets)]);
        guards.extend([
            Guard::shape("Check of a further host, to lets", limits::FURTHER_HOST, shape, direct.millions / lets.millions),
            Guard::shape("The same through a gathering partial", limits::GATHERED_HOST, shape, gathered.millions / lets.millions),
        ]);
    }
    let heads: [&str; 4] = ["Shape", "Extends six partials", "Extends one that gathers them", "The whole program with lets"];
    report::table("Millions of rustc's instructions for a host in a crate of its own", &heads, &rows);
    Ok(guards)
}
