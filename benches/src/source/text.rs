//! The pieces that every program's text is made of.

pub struct Source {
    pub services: String,
    pub wiring: String,
    /// Whether it gets a higher `recursion_limit`. The peers' types nest as deep as the graph is large.
    pub deep: bool,
}

/// The text for each item, with `separator` between them.
pub fn each<T>(items: impl IntoIterator<Item = T>, separator: &str, text: impl FnMut(T) -> String) -> String {
    items.into_iter().map(text).collect::<Vec<String>>().join(separator)
}

/// The module `wiring`, from its items and the statements of `run`.
pub fn wiring(items: &str, run: &str) -> String {
    format!("use crate::services::*;\n\n{items}\n#[inline(never)]\npub fn run() -> u32 {{\n{run}\n}}\n")
}
