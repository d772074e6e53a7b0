//! The ways to wire a graph.

use std::fmt;

use clap::ValueEnum;

use super::services::{self, Service};
use super::text::Source;
use super::{hand, mixed, peers, wirewrap};
use crate::graph::Graph;

pub const NJECT: Library = Library::Peer { name: "nject", version: "0.5.1" };

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub enum Variant {
    /// A local variable for each service
    Lets,
    /// `struct App<'a>: Eager`, on the stack
    Exclusive,
    /// `struct App: Eager + 'static`, in a static
    ExclusiveStatic,
    /// A module for each layer of the graph, built by `init!`
    Nject,
    /// A struct of `OnceCell`s, with a method for each
    HandLazy,
    /// One container of plain singletons
    Flat,
    /// The same bindings in partials of ten
    Partials,
    /// `#[inject]` constructors and `add_singleton`
    Teloc,
    /// What `mixed` does, by hand
    HandMixed,
    /// A word or a clause on seven bindings in ten, with a start and a shutdown
    Mixed,
    /// A struct of `OnceLock`s
    HandSync,
    /// `struct App<'a>: Sync`
    Sync,
    /// A struct of `OnceLock<Arc<_>>`s, for services that hold `Arc<dyn Trait>`
    HandArc,
    /// `arc` bindings for those services
    Arc,
    /// nject's modules for those services
    NjectArc,
    /// Derived components that hold `Arc<dyn Trait>`
    Shaku,
}

/// What a variant's program depends on.
#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    None,
    Wirewrap { features: &'static [&'static str] },
    Peer { name: &'static str, version: &'static str },
}

impl Variant {
    pub fn library(self) -> Library {
        match self {
            Self::Lets | Self::HandLazy | Self::HandMixed | Self::HandSync | Self::HandArc => Library::None,
            Self::Exclusive | Self::ExclusiveStatic => Library::Wirewrap { features: &[] },
            Self::Flat | Self::Partials | Self::Mixed => Library::Wirewrap { features: &[] },
            Self::Sync | Self::Arc => Library::Wirewrap { features: &["std"] },
            Self::Nject | Self::NjectArc => NJECT,
            Self::Shaku => Library::Peer { name: "shaku", version: "0.6.3" },
            Self::Teloc => Library::Peer { name: "teloc", version: "0.2.0" },
        }
    }

    /// The hand-written wiring that its figures are compared with.
    pub fn baseline(self) -> Option<Self> {
        match self {
            Self::Lets | Self::HandLazy | Self::HandMixed | Self::HandSync | Self::HandArc => None,
            Self::Exclusive | Self::ExclusiveStatic | Self::Nject => Some(Self::Lets),
            Self::Flat | Self::Partials | Self::Teloc => Some(Self::HandLazy),
            Self::Mixed => Some(Self::HandMixed),
            Self::Sync => Some(Self::HandSync),
            Self::Arc | Self::NjectArc | Self::Shaku => Some(Self::HandArc),
        }
    }

    pub fn source(self, graph: Graph) -> Source {
        let all: &[Service] = &Service::all(graph);
        let plain = |wiring: String| Source { services: services::module(all, "", Service::definition), wiring, deep: false };
        let arcs = |wiring: String| Source {
            services: services::module(all, "pub use std::sync::Arc;\n", Service::arc_definition),
            wiring,
            deep: false,
        };
        match self {
            Self::Lets => plain(hand::lets(all)),
            Self::Exclusive => plain(wirewrap::exclusive(all)),
            Self::ExclusiveStatic => plain(wirewrap::exclusive_static(all)),
            Self::Nject => peers::nject(all, &graph.layers()),
            Self::HandLazy => plain(hand::lazy(all, "core::cell", "OnceCell")),
            Self::Flat => plain(wirewrap::flat(all, "")),
            Self::Partials => plain(wirewrap::partials(all)),
            Self::Teloc => peers::teloc(all),
            Self::HandMixed => Source { services: mixed::services(all), wiring: mixed::by_hand(all), deep: false },
            Self::Mixed => Source { services: mixed::services(all), wiring: mixed::container(all), deep: false },
            Self::HandSync => plain(hand::lazy(all, "std::sync", "OnceLock")),
            Self::Sync => plain(wirewrap::flat(all, ": Sync")),
            Self::HandArc => arcs(hand::arcs(all)),
            Self::Arc => arcs(wirewrap::arcs(all)),
            Self::NjectArc => peers::nject_arcs(all, &graph.layers()),
            Self::Shaku => peers::shaku(all),
        }
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}
