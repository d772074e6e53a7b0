//! The Markdown that the benchmark prints.

use crate::cost::Cost;
use crate::process::Outcome;

pub fn table(title: &str, heads: &[&str], rows: &[Vec<String>]) {
    if rows.is_empty() {
        return;
    }
    println!("### {title}\n\n| {} |\n|{}", heads.join(" | "), "---|".repeat(heads.len()));
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
    println!();
}

/// A figure with its unit, or why there is none.
pub fn cell(figure: &Outcome<f64>, decimals: usize, unit: &str) -> String {
    figure.as_ref().map_or_else(String::clone, |figure| format!("{figure:.decimals$}{unit}"))
}

/// Millions of instructions, with the CPU time and the peak memory.
pub fn cost(Cost { millions, usage }: Cost) -> String {
    format!("{millions:.0} ({:.1} s, {:.0} MiB)", usage.cpu, usage.mib)
}
