//! The command line.

use std::env;
use std::path::{self, PathBuf};

use clap::builder::{PathBufValueParser, RangedU64ValueParser, TypedValueParser};
use clap::{Parser, ValueEnum};

use crate::graph::Graph;
use crate::modular::{Shape, Wiring};
use crate::source::{Library, Variant};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const TARGETS: [&str; 2] = ["thumbv6m", "thumbv7m"];
const LEVELS: [&str; 2] = ["s", "z"];

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Section {
    /// rustc's instructions for 60 bindings in partials: one host, each further one, and after an edit
    Hosts,
    /// The same for a test's host in a crate of its own
    Further,
    /// The same for a few hundred bindings, and their growth from a tenth as many
    Large,
    /// The code size of 60 bindings in partials
    Code,
    /// Runs those programs, to see that each host is wired correctly
    Checksums,
    /// rustc's instructions for a flat container
    Count,
    /// The time and memory of its `cargo check`, beside other containers
    Check,
    /// The time of a clean debug build
    Build,
    /// Instructions and allocations at run time
    Instructions,
    /// Flash and RAM on Cortex-M
    Sizes,
    /// The stack of a debug build there, and the flash of empty rooms, with one large value
    Values,
    /// Traces of what is declared but not used
    Unused,
    /// Only writes the programs of the variants
    Generate,
}

/// Measures wirewrap against hand-written wiring and other containers.
#[derive(Parser)]
pub struct Options {
    #[arg(default_values = ["checksums", "hosts", "further", "large", "code", "count", "check", "build", "instructions", "sizes", "values", "unused"])]
    pub sections: Vec<Section>,
    /// The programs with partials; this and the next four take lists, such as 10,100
    #[arg(long, value_delimiter = ',', default_value = "firmware,server")]
    pub shape: Vec<Shape>,
    /// Services in the graph of the variants
    #[arg(long, value_delimiter = ',', default_value = "100", value_parser = RangedU64ValueParser::<usize>::new().range(10..))]
    size: Vec<usize>,
    /// Ways to wire that graph, by default all
    #[arg(long, value_delimiter = ',')]
    variant: Vec<Variant>,
    /// Targets for `sizes` and `values`
    #[arg(long, value_delimiter = ',', default_values = TARGETS, value_parser = TARGETS)]
    pub target: Vec<String>,
    /// Values of `opt-level` for `sizes` and `values`
    #[arg(long, value_delimiter = ',', default_values = LEVELS, value_parser = LEVELS)]
    pub level: Vec<String>,
    /// Bindings in the programs of `large`, in whole hundreds
    #[arg(long, default_value = "300", value_parser = hundreds)]
    pub bindings: usize,
    /// Leave out the programs that use other libraries
    #[arg(long)]
    no_peers: bool,
    /// CPU seconds for which each pair of timed commands is repeated
    #[arg(long, default_value_t = 3)]
    pub seconds: u16,
    /// The copy of wirewrap to measure
    #[arg(long = "crate", value_name = "DIR", default_value = ROOT, value_parser = folder())]
    pub wirewrap: PathBuf,
    /// Where the programs are kept
    #[arg(long, value_name = "DIR", default_value_os_t = out(), value_parser = folder())]
    pub out: PathBuf,
    /// Fail if a figure is over its limit in src/limits.rs
    #[arg(long)]
    pub strict: bool,
}

impl Options {
    pub fn graphs(&self) -> Vec<Graph> {
        let mut graphs: Vec<Graph> = self.size.iter().map(|&size| Graph { size }).collect();
        graphs.sort();
        graphs.dedup();
        graphs
    }

    pub fn variants(&self) -> Vec<Variant> {
        Variant::value_variants().iter().copied().filter(|&variant| self.wants(variant)).collect()
    }

    pub fn wants(&self, variant: Variant) -> bool {
        let is_peer: bool = matches!(variant.library(), Library::Peer { .. });
        (self.variant.is_empty() || self.variant.contains(&variant)) && !(self.no_peers && is_peer)
    }

    /// Each chosen shape with each of these wirings that it has, in order.
    pub fn wirings(&self, wirings: &[Wiring]) -> Vec<(Shape, Wiring)> {
        let all = self.shape.iter().flat_map(|&shape| wirings.iter().map(move |&wiring| (shape, wiring)));
        all.filter(|&(shape, wiring)| wiring.wires(shape) && !(self.no_peers && wiring == Wiring::Nject)).collect()
    }
}

fn hundreds(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&count: &usize| count > 0 && count.is_multiple_of(100)).ok_or("expected 100, 200, 300 or the like")
}

fn folder() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(path::absolute)
}

fn out() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR").map_or_else(|| PathBuf::from(ROOT).join("target"), PathBuf::from).join("bench")
}
