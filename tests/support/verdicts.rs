//! Assertions on what rustc makes of a program, against the library with `std`.

use std::sync::LazyLock;

use super::rustc::{Compiled, Compiler, STD, printed};

static COMPILER: LazyLock<Compiler> = LazyLock::new(|| Compiler::new(STD));

/// As `cargo check` does.
fn check(source: &str) -> Compiled {
    COMPILER.compile(source, |rustc| rustc.arg("--emit=metadata"))
}

#[track_caller]
fn assert_silent(Compiled { succeeded, said, .. }: &Compiled) {
    assert!(*succeeded && said.is_empty(), "rustc said:\n{said:.3000}");
}

/// Asserts that the program checks without so much as a warning.
#[track_caller]
pub fn accepts(source: &str) {
    assert_silent(&check(source));
}

/// Asserts that checking the program gives one diagnostic: an error with this text.
#[track_caller]
pub fn refuses(source: &str, text: &str) {
    let Compiled { succeeded, said, .. } = check(source);
    let headlines: Vec<_> = said
        .lines()
        .filter(|line| (line.starts_with("error") || line.starts_with("warning")) && !line.starts_with("error: aborting"))
        .collect();
    assert!(
        !succeeded && headlines.len() == 1 && said.contains(text),
        "expected one error with {text:?}, but rustc said:\n{said:.3000}"
    );
}

/// Asserts that the first error has this text, where rustc forces another after it.
#[track_caller]
pub fn refuses_first(source: &str, text: &str) {
    let Compiled { succeeded, said, .. } = check(source);
    assert!(!succeeded && said.lines().next().unwrap().contains(text), "expected {text:?} first, but rustc said:\n{said:.3000}");
}

/// Builds the program without a warning, runs it, and returns what it printed.
#[track_caller]
pub fn run(source: &str) -> String {
    let compiled = COMPILER.compile(source, |rustc| rustc);
    assert_silent(&compiled);
    printed(&mut compiled.program())
}
