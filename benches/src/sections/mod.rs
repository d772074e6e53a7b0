//! The measurements. Each prints its tables and returns its goals.

mod build;
mod check;
mod count;
mod instructions;
mod sizes;
mod unused;

use anyhow::Result;

use crate::goal::Goal;
use crate::options::{Options, Section};
use crate::package::Package;

pub fn run(section: Section, options: &Options) -> Result<Vec<Goal>> {
    match section {
        Section::Count => count::run(options),
        Section::Check => check::run(options),
        Section::Large => check::large(options),
        Section::Build => build::run(options),
        Section::Instructions => instructions::run(options),
        Section::Sizes => sizes::run(options),
        Section::Unused => unused::run(options),
        Section::Generate => generate(options),
    }
}

fn generate(options: &Options) -> Result<Vec<Goal>> {
    for variant in options.variants() {
        for graph in options.graphs() {
            Package::host(options, variant, graph)?;
        }
    }
    Ok(Vec::new())
}
