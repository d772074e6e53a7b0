//! The cost of checking a few hundred bindings, and its growth from a tenth as many.

use anyhow::Result;

use crate::cost::{self, Cost};
use crate::guard::Guard;
use crate::modular::Wiring::{Lets, Partials};
use crate::modular::{Model, Program, Shape};
use crate::options::Options;
use crate::{limits, process, report};

struct Costs {
    /// First, and after an edit.
    lets: [Cost; 2],
    partials: [Cost; 2],
    tenth: Cost,
}

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let costs: Vec<Costs> = process::in_parallel(&options.shape, |&shape| measure(options, shape))?;
    let mut guards: Vec<Guard> = Vec::new();
    let mut rows: Vec<Vec<String>> = Vec::new();
    for (&shape, Costs { lets, partials, tenth }) in options.shape.iter().zip(costs) {
        let growth: f64 = partials[0].millions / tenth.millions;
        let smaller: String = format!("{:.0} (grows {growth:.1}x)", tenth.millions);
        rows.push(vec![format!("{shape}, {Lets}"), report::cost(lets[0]), report::cost(lets[1]), String::new()]);
        rows.push(vec![format!("{shape}, {Partials}"), report::cost(partials[0]), report::cost(partials[1]), smaller]);
        guards.push(Guard::shape("Check of ten times the bindings", limits::GROWTH, shape, growth));
    }
    let title: String = format!("Millions of rustc's instructions for {} bindings and one host", options.bindings);
    report::table(&title, &["Program", "First check", "After an edit", "A tenth of the bindings"], &rows);
    Ok(guards)
}

fn measure(options: &Options, shape: Shape) -> Result<Costs> {
    eprintln!("large: {shape}");
    let model: Model = Model::new(shape, options.bindings);
    let both = |program: Program| cost::first_and_edited(&program.package, &program.name, &program.edited);
    let tenth: Program = Program::whole(options, &Model::new(shape, options.bindings / 10), Partials, 1)?;
    Ok(Costs {
        tenth: cost::first(&tenth.package, &tenth.name)?,
        lets: both(Program::whole(options, &model, Lets, 1)?)?,
        partials: both(Program::whole(options, &model, Partials, 1)?)?,
    })
}
