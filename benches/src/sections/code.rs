//! The size of a release build with one host, less that of the harness.

use anyhow::Result;

use super::BINDINGS;
use crate::elf::Elf;
use crate::guard::Guard;
use crate::modular::Wiring::{self, Lets, Nject, Partials};
use crate::modular::{Model, Program, Shape};
use crate::options::Options;
use crate::{limits, process, report};

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let harness: f64 = size(&Program::empty(options)?)?;
    let cases: Vec<(Shape, Wiring)> = options.wirings(&[Lets, Partials, Nject]);
    let sizes: Vec<f64> = process::in_parallel(&cases, |&(shape, wiring)| {
        Ok(size(&Program::whole(options, &Model::new(shape, BINDINGS), wiring, 1)?)? - harness)
    })?;

    let mut guards: Vec<Guard> = Vec::new();
    let mut rows: Vec<Vec<String>> = Vec::new();
    let mut lets: f64 = 0.0;
    for (&(shape, wiring), bytes) in cases.iter().zip(sizes) {
        match wiring {
            Lets => lets = bytes,
            Partials => guards.push(Guard::shape("Code of partials and one host, to lets", limits::CODE, shape, bytes / lets)),
            _ => {}
        }
        rows.push(vec![format!("{shape}, {wiring}"), format!("{bytes:.0} ({:.2}x)", bytes / lets)]);
    }
    report::table(&format!("Code and constants for {BINDINGS} bindings"), &["Program", "Bytes"], &rows);
    Ok(guards)
}

fn size(program: &Program) -> Result<f64> {
    eprintln!("code: {program}");
    Ok(Elf::read(&program.run("release")?)?.flash() as f64)
}
