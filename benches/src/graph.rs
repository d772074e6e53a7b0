//! The dependency graph that every variant wires: a balanced binary tree whose services also share a third dependency.

use std::fmt;
use std::ops::Range;

use anyhow::{Result, ensure};

/// The first services need nothing, and are used all over it.
const COMMON: usize = 3;
/// How far back a service looks for one to share, as if they were in one module.
const NEARBY: usize = 20;

/// Services `0..size`. Each needs only earlier ones, and the last, the root, needs them all in the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Graph {
    pub size: usize,
}

impl Graph {
    pub fn root(self) -> usize {
        self.size - 1
    }

    /// The name of its program.
    pub fn name(self) -> String {
        format!("services-{}", self.size)
    }

    /// The dependencies of each service.
    pub fn edges(self) -> Vec<Vec<usize>> {
        let mut edges: Vec<Vec<usize>> = vec![Vec::new(); self.size];
        tree(&mut edges, 0..self.size);
        share(&mut edges);
        edges
    }

    /// The services in groups, each of which needs only earlier groups.
    pub fn layers(self) -> Vec<Vec<usize>> {
        let mut depths: Vec<usize> = Vec::new();
        for needs in self.edges() {
            depths.push(needs.iter().map(|&need| depths[need] + 1).max().unwrap_or(0));
        }
        (0..=depths[self.root()]).map(|depth| (0..self.size).filter(|&n| depths[n] == depth).collect()).collect()
    }

    /// A program with the wrong result ends the run, since its figures would mean nothing.
    pub fn verify(self, wiring: impl fmt::Display, checksum: u32) -> Result<()> {
        ensure!(checksum == self.checksum(), "{wiring}, {self}: the checksum is {checksum}, not {}", self.checksum());
        Ok(())
    }

    /// The value that a correctly wired root has.
    fn checksum(self) -> u32 {
        let mut values: Vec<u32> = Vec::new();
        for (n, needs) in (0..).zip(self.edges()) {
            values.push(needs.iter().fold(n, |sum, &need| sum.rotate_left(5).wrapping_add(values[need])));
        }
        values[self.root()]
    }
}

impl fmt::Display for Graph {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} services", self.size)
    }
}

/// Gives most services one more dependency, on a leaf.
fn share(edges: &mut [Vec<usize>]) {
    let leaves: Vec<usize> = (0..edges.len()).filter(|&n| edges[n].is_empty()).collect();
    for (n, needs) in edges.iter_mut().enumerate().skip(COMMON) {
        let choices: Vec<usize> = if needs.is_empty() {
            // A third of the leaves need nothing.
            (0..COMMON).filter(|_| !scatter(n, 1).is_multiple_of(3)).collect()
        } else {
            leaves.iter().copied().filter(|leaf| nearby(n).contains(leaf) && !needs.contains(leaf)).collect()
        };
        if !choices.is_empty() {
            needs.push(choices[scatter(n, 0) % choices.len()]);
        }
    }
}

/// Makes the last of `services` the root of a tree of the others.
fn tree(edges: &mut [Vec<usize>], services: Range<usize>) {
    let root: usize = services.end - 1;
    let middle: usize = services.start.midpoint(root);
    for half in [services.start..middle, middle..root] {
        if !half.is_empty() {
            edges[root].push(half.end - 1);
            tree(edges, half);
        }
    }
}

fn nearby(n: usize) -> Range<usize> {
    n.saturating_sub(NEARBY)..n
}

/// A fixed, irregular number for each draw of each service.
fn scatter(n: usize, draw: usize) -> usize {
    let mixed: u64 = (n as u64 * 3 + draw as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((mixed ^ (mixed >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 40) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_service_is_used_and_needs_up_to_three_earlier_ones() {
        for size in [10, 100, 1000] {
            let edges: Vec<Vec<usize>> = Graph { size }.edges();
            assert!(edges.iter().enumerate().all(|(n, needs)| needs.len() <= 3 && needs.iter().all(|&need| need < n)));
            assert!((0..size - 1).all(|n| edges.iter().any(|needs| needs.contains(&n))));
        }
    }

    #[test]
    fn the_graph_is_shallow() {
        assert!(Graph { size: 1000 }.layers().len() <= 12);
    }
}
