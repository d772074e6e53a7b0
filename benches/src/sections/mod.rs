//! The measurements. Each prints its tables and returns its goals.

mod build;
mod check;
mod instructions;
mod sizes;
mod unused;

use crate::Result;
use crate::graph::Graph;
use crate::options::Options;
use crate::package::Package;
use crate::report::Goal;
use crate::source::Variant;

#[derive(Clone, Copy)]
pub struct Section {
    pub name: &'static str,
    pub run: fn(&Options) -> Result<Vec<Goal>>,
}

pub const MEASURED: [Section; 5] = [
    Section { name: "check", run: check::run },
    Section { name: "build", run: build::run },
    Section { name: "instructions", run: instructions::run },
    Section { name: "sizes", run: sizes::run },
    Section { name: "unused", run: unused::run },
];

pub const GENERATE: Section = Section { name: "generate", run: generate };

/// The variants that are held to hand-written lazy wiring, and the one that is held to eager wiring.
const LAZY: [(Variant, Variant); 2] = [(Variant::Flat, Variant::HandLazy), (Variant::Partials, Variant::HandLazy)];
const EAGER: [(Variant, Variant); 1] = [(Variant::Eager, Variant::HandEager)];

const SIZES: [usize; 3] = [10, 100, 1000];
const NOT_RUN: &str = "not run";

fn generate(options: &Options) -> Result<Vec<Goal>> {
    for &variant in &options.variants {
        Package::host(options, variant, &options.graphs(&SIZES))?;
    }
    Ok(Vec::new())
}

/// A program with the wrong result ends the run, since its figures would mean nothing.
fn verify(variant: Variant, graph: Graph, checksum: u32) -> Result<()> {
    let expected: u32 = graph.checksum();
    if checksum == expected {
        Ok(())
    } else {
        Err(format!("{}, {graph}: the checksum is {checksum}, not {expected}", variant.name()).into())
    }
}
