//! Writes each test graph into a folder: as DOT, as Mermaid, and as the facts that both must convey.

#[path = "../../tests/support/awkward.rs"]
mod awkward;

use std::fmt::Write;
use std::{env, fs};

fn main() {
    let folder: String = env::args().nth(1).expect("a folder");
    for graph in [awkward::Shop::GRAPH, awkward::Awkward::GRAPH, awkward::Stepped::GRAPH] {
        // Two lines for each node: its own, and the names that its arrows lead to.
        let mut facts: String = String::new();
        for binding in graph.bindings() {
            let targets: Vec<&str> =
                binding.dependencies().chain(binding.after()).chain(binding.overridden_by()).map(|to| to.name()).collect();
            writeln!(facts, "{binding}\n{}", targets.join(" ")).unwrap();
        }
        for (extension, text) in [("dot", graph.dot().to_string()), ("mmd", graph.mermaid().to_string()), ("facts", facts)] {
            fs::write(format!("{folder}/{}.{extension}", graph.name()), text).unwrap();
        }
    }
}
