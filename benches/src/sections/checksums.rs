//! The programs whose checks are counted also run, and give each host the right services.

use anyhow::Result;

use super::{BINDINGS, HOSTS};
use crate::guard::Guard;
use crate::modular::Wiring::{Gathered, Lets, Nject, Partials};
use crate::modular::{Model, Program};
use crate::options::Options;
use crate::process;

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    process::in_parallel(&options.wirings(&[Lets, Partials, Gathered, Nject]), |&(shape, wiring)| {
        eprintln!("checksums: {shape}, {wiring}");
        let model: Model = Model::new(shape, BINDINGS);
        if matches!(wiring, Partials | Gathered) {
            Program::apart(options, &model, wiring)?.run("dev")?;
        }
        Program::whole(options, &model, wiring, HOSTS)?.run("dev")
    })?;
    Ok(Vec::new())
}
