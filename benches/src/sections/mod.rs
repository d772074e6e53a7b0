//! The measurements. Each prints its tables and returns its guards.

mod build;
mod check;
mod checksums;
mod code;
mod count;
mod further;
mod hosts;
mod instructions;
mod large;
mod sizes;
mod unused;
mod values;

use anyhow::Result;

use crate::guard::Guard;
use crate::options::{Options, Section};
use crate::package::Package;

/// The size of the programs with partials.
const BINDINGS: usize = 60;
/// One for the program, and the rest for tests.
const HOSTS: usize = 6;

pub fn run(section: Section, options: &Options) -> Result<Vec<Guard>> {
    match section {
        Section::Hosts => hosts::run(options),
        Section::Further => further::run(options),
        Section::Large => large::run(options),
        Section::Code => code::run(options),
        Section::Checksums => checksums::run(options),
        Section::Count => count::run(options),
        Section::Check => check::run(options),
        Section::Build => build::run(options),
        Section::Instructions => instructions::run(options),
        Section::Sizes => sizes::run(options),
        Section::Values => values::run(options),
        Section::Unused => unused::run(options),
        Section::Generate => generate(options),
    }
}

fn generate(options: &Options) -> Result<Vec<Guard>> {
    for variant in options.variants() {
        for graph in options.graphs() {
            Package::host(options, variant, graph)?;
        }
    }
    Ok(Vec::new())
}
