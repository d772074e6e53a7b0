//! Keeps the manual's page on services true to this package: its quotations, and its table of sizes.
//!
//! `cargo test --test server manual -- --nocapture`

const PAGE: &str = include_str!("../../../../docs/services.md");
const PROGRAM: [&str; 2] = [include_str!("../../src/wiring.rs"), include_str!("../../src/by_hand.rs")];
const ROUTES: &str = include_str!("../../src/routes.rs");

/// The lines and characters of the code, without imports, comments and white space.
fn size(source: &str) -> [usize; 2] {
    let code =
        source.lines().map(str::trim).filter(|line| !(line.is_empty() || line.starts_with("//") || line.starts_with("use ")));
    [code.clone().count(), code.flat_map(str::chars).filter(|letter| !letter.is_whitespace()).count()]
}

/// From a comment at the margin to the next.
fn section<'s>(source: &'s str, heading: &str) -> &'s str {
    source.split("\n// ").find_map(|section| section.strip_prefix(heading)).expect(heading)
}

fn row(label: &str, sources: [&str; 2]) -> String {
    let [container, hand] = sources.map(size);
    let [lines, characters] =
        [0, 1].map(|unit| format!("{} / {} = {:.2}x", container[unit], hand[unit], container[unit] as f64 / hand[unit] as f64));
    format!("| {label} | {lines} | {characters} |")
}

#[test]
fn only_code_is_counted() {
    assert_eq!(size("//! A file.\nuse a::b;\n\nfn f() {\n    // Why.\n    g(1, 2)\n}\n"), [3, 13]);
    // An import over several lines would be counted in part.
    for source in PROGRAM {
        assert!(source.lines().filter(|line| line.starts_with("use ")).all(|line| line.ends_with(';')));
    }
}

#[test]
fn the_table_has_the_sizes_of_both_wirings() {
    let parts = ["The graph, its start and its shutdown", "The scope of a request", "The router and its state"];
    let mut rows = Vec::from(parts.map(|part| row(part, PROGRAM.map(|source| section(source, part)))));
    rows.push(row("**The program**", PROGRAM));
    println!("{}", rows.join("\n"));
    for row in rows {
        assert!(PAGE.contains(&row), "docs/services.md lacks {row}");
    }
}

/// Such a block cannot be a doctest, as wirewrap does not depend on axum.
#[test]
fn each_block_that_is_not_a_doctest_is_quoted_from_this_package() {
    let blocks: Vec<_> = PAGE.split("```rust,ignore\n").skip(1).map(|rest| rest.split_once("```").unwrap().0).collect();
    assert!(!blocks.is_empty());
    for paragraph in blocks.iter().flat_map(|block| block.split("\n\n")) {
        assert!([PROGRAM[0], ROUTES].iter().any(|source| source.contains(paragraph)), "not in the example:\n{paragraph}");
    }
}
