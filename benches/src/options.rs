//! The command line.

use std::env;
use std::path::{self, PathBuf};

use clap::builder::{PathBufValueParser, RangedU64ValueParser, TypedValueParser};
use clap::{Parser, ValueEnum};

use crate::graph::{Graph, Shape};
use crate::source::Variant;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Section {
    /// rustc's instructions in `cargo check`, at each size and four times that
    Count,
    /// The time and memory of `cargo check`
    Check,
    /// The same at ten times each size, for `flat` and `partials`
    Large,
    /// The time of a clean debug build
    Build,
    /// Instructions and allocations at run time
    Instructions,
    /// Flash and RAM on Cortex-M
    Sizes,
    /// Traces of what is declared but not used
    Unused,
    /// Only writes the programs
    Generate,
}

/// Measures wirewrap against hand-written wiring and other containers.
#[derive(Parser)]
pub struct Options {
    #[arg(default_values = ["count", "check", "large", "build", "instructions", "sizes", "unused"])]
    pub sections: Vec<Section>,
    /// Services in a graph; this and the next two take lists, such as 10,100
    #[arg(long, value_delimiter = ',', default_value = "100", value_parser = RangedU64ValueParser::<usize>::new().range(10..))]
    size: Vec<usize>,
    /// How the services depend on each other
    #[arg(long, value_delimiter = ',', default_value = "shallow")]
    shape: Vec<Shape>,
    /// Ways to wire a graph, by default all
    #[arg(long, value_delimiter = ',')]
    variant: Vec<Variant>,
    /// CPU seconds for which each pair of timed commands is repeated
    #[arg(long, default_value_t = 3)]
    pub seconds: u16,
    /// The copy of wirewrap to measure
    #[arg(long = "crate", value_name = "DIR", default_value = ROOT, value_parser = folder())]
    pub wirewrap: PathBuf,
    /// Where the programs are kept
    #[arg(long, value_name = "DIR", default_value_os_t = out(), value_parser = folder())]
    pub out: PathBuf,
    /// Fail if a goal is missed, or if a known miss has grown
    #[arg(long)]
    pub strict: bool,
}

impl Options {
    pub fn graphs(&self) -> Vec<Graph> {
        let mut graphs: Vec<Graph> =
            self.shape.iter().flat_map(|&shape| self.size.iter().map(move |&size| Graph { shape, size })).collect();
        graphs.sort();
        graphs.dedup();
        graphs
    }

    pub fn variants(&self) -> Vec<Variant> {
        Variant::value_variants().iter().copied().filter(|&variant| self.wants(variant)).collect()
    }

    pub fn wants(&self, variant: Variant) -> bool {
        self.variant.is_empty() || self.variant.contains(&variant)
    }
}

fn folder() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(path::absolute)
}

fn out() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR").map_or_else(|| PathBuf::from(ROOT).join("target"), PathBuf::from).join("bench")
}
