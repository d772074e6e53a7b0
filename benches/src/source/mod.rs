//! The source text of each way to wire a graph: a module `services`, and a module `wiring` whose
//! `run` makes the container, hands it to the harness's `observe` and returns the root's value.

mod hand;
mod peers;
mod services;
mod wirewrap;

use crate::graph::Graph;
use services::Service;

/// rustc counts each lazy cell on a path towards its `recursion_limit` of 128, however it is wired.
const DEEP: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Variant {
    HandLazy,
    Flat,
    Partials,
    HandEager,
    Eager,
    Nject,
    Shaku,
    Teloc,
}

pub struct Source {
    pub services: String,
    pub wiring: String,
    /// Whether it gets a higher `recursion_limit`. The peers' types nest as deep as the graph is large.
    pub deep: bool,
}

impl Variant {
    pub const ALL: [Self; 8] =
        [Self::HandLazy, Self::Flat, Self::Partials, Self::HandEager, Self::Eager, Self::Nject, Self::Shaku, Self::Teloc];

    pub fn name(self) -> &'static str {
        match self {
            Self::HandLazy => "hand-lazy",
            Self::Flat => "flat",
            Self::Partials => "partials",
            Self::HandEager => "hand-eager",
            Self::Eager => "eager",
            Self::Nject => "nject",
            Self::Shaku => "shaku",
            Self::Teloc => "teloc",
        }
    }

    /// The version of a published container.
    pub fn peer(self) -> Option<&'static str> {
        match self {
            Self::Nject => Some("0.5.1"),
            Self::Shaku => Some("0.6.3"),
            Self::Teloc => Some("0.2.0"),
            _ => None,
        }
    }

    /// The hand-written wiring that a wirewrap variant is held to.
    pub fn baseline(self) -> Option<Self> {
        match self {
            Self::Flat | Self::Partials => Some(Self::HandLazy),
            Self::Eager => Some(Self::HandEager),
            _ => None,
        }
    }

    pub fn source(self, graph: Graph) -> Source {
        let all: Vec<Service> = Service::all(graph);
        let deep: bool = graph.layers().len() > DEEP;
        let plain = |wiring: String| Source { services: services::module(&all, "", Service::definition), wiring, deep };
        match self {
            Self::HandLazy => plain(hand::lazy(&all)),
            Self::HandEager => plain(hand::eager(&all)),
            Self::Flat => plain(wirewrap::flat(&all)),
            Self::Partials => plain(wirewrap::partials(&all)),
            Self::Eager => plain(wirewrap::eager(&all)),
            Self::Nject => peers::nject(&all, &graph.layers()),
            Self::Shaku => peers::shaku(&all),
            Self::Teloc => peers::teloc(&all),
        }
    }
}

/// The text for each item, with `separator` between them.
fn each<T>(items: impl IntoIterator<Item = T>, separator: &str, text: impl FnMut(T) -> String) -> String {
    items.into_iter().map(text).collect::<Vec<String>>().join(separator)
}

/// The module `wiring`, from its items and the statements of `run`.
fn wiring(items: &str, run: &str) -> String {
    format!("use crate::services::*;\n\n{items}\n#[inline(never)]\npub fn run() -> u32 {{\n{run}\n}}\n")
}
