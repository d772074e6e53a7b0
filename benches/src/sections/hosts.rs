//! The cost of checking one crate with partials and hosts, beside `let`s and nject.

use anyhow::Result;

use super::{BINDINGS, HOSTS};
use crate::cost::{self, Cost};
use crate::guard::Guard;
use crate::modular::Wiring::{self, Gathered, Lets, Nject, Partials};
use crate::modular::{Model, Program, Shape};
use crate::options::Options;
use crate::{limits, process, report};

struct Costs {
    one: Cost,
    /// All hosts, first and after an edit. `further` has the cost of a host that extends a gathering partial.
    all: Option<[Cost; 2]>,
}

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let cases: Vec<(Shape, Wiring)> = options.wirings(&[Lets, Partials, Gathered, Nject]);
    let costs: Vec<Costs> = process::in_parallel(&cases, |&(shape, wiring)| measure(options, shape, wiring))?;

    let mut guards: Vec<Guard> = Vec::new();
    let mut rows: Vec<Vec<String>> = Vec::new();
    for (&(shape, wiring), Costs { one, all }) in cases.iter().zip(&costs) {
        let mut row: Vec<String> = vec![format!("{shape}, {wiring}"), report::cost(*one)];
        row.extend(all.map_or_else(Default::default, |[first, edited]| {
            let further: f64 = (first.millions - one.millions) / (HOSTS - 1) as f64;
            [format!("{further:.0}"), report::cost(first), report::cost(edited)]
        }));
        rows.push(row);
        if let (Partials, Some([_, edited])) = (wiring, all) {
            let lets: f64 =
                cases.iter().zip(&costs).find(|(case, _)| **case == (shape, Lets)).map_or(0.0, |(_, lets)| lets.one.millions);
            guards.push(Guard::shape("Check of partials and one host, to lets", limits::ONE_HOST, shape, one.millions / lets));
            guards.push(Guard::shape("Check of six hosts after an edit, to lets", limits::EDITED, shape, edited.millions / lets));
        }
    }
    let heads: [&str; 5] = ["Program", "One host", "Each further host", "Six hosts", "Six hosts, after an edit"];
    report::table(&format!("Millions of rustc's instructions for {BINDINGS} bindings"), &heads, &rows);
    Ok(guards)
}

fn measure(options: &Options, shape: Shape, wiring: Wiring) -> Result<Costs> {
    eprintln!("hosts: {shape}, {wiring}");
    let model: Model = Model::new(shape, BINDINGS);
    let program: Program = Program::whole(options, &model, wiring, 1)?;
    let one: Cost = cost::first(&program.package, &program.name)?;
    if wiring == Gathered {
        return Ok(Costs { one, all: None });
    }
    let program: Program = Program::whole(options, &model, wiring, HOSTS)?;
    Ok(Costs { one, all: Some(cost::first_and_edited(&program.package, &program.name, &program.edited)?) })
}
