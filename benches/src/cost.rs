//! What a `cargo check` of one binary costs rustc. Its instructions are counted by support/tally.c; unlike times, they repeat.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Error, Result};

use crate::package::Package;
use crate::process::{self, Usage};

const COUNTED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/support/counted");
const BUILD_TALLY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/support/build-tally");

#[derive(Clone, Copy)]
pub struct Cost {
    pub millions: f64,
    /// Of one more run, without valgrind.
    pub usage: Usage,
}

/// A check with an empty incremental cache.
pub fn first(package: &Package, program: &str) -> Result<Cost> {
    let usage: Usage = time(package, package.first_check(program)?)?;
    Ok(Cost { usage, millions: count(package, package.first_check(program)?)? })
}

/// The first check, and the one after the module `services` has become `edited`.
pub fn first_and_edited(package: &Package, program: &str, edited: &str) -> Result<[Cost; 2]> {
    let [first, again]: [Usage; 2] = twice(package, program, edited, time)?;
    let millions: [f64; 2] = twice(package, program, edited, count)?;
    Ok([Cost { millions: millions[0], usage: first }, Cost { millions: millions[1], usage: again }])
}

fn twice<T>(package: &Package, program: &str, edited: &str, measure: fn(&Package, Command) -> Result<T>) -> Result<[T; 2]> {
    let file: String = format!("src/bin/{program}/services.rs");
    let original: String = fs::read_to_string(package.dir.join(&file))?;
    let first: T = measure(package, package.first_check(program)?)?;
    package.write(&file, edited)?;
    let again: T = measure(package, package.cargo(&["check", "--bin", program]))?;
    package.write(&file, &original)?;
    Ok([first, again])
}

fn time(package: &Package, mut cargo: Command) -> Result<Usage> {
    process::compile(&mut cargo, &package.dir)?.map_err(Error::msg)
}

fn count(package: &Package, mut cargo: Command) -> Result<f64> {
    package.write("count.log", "")?;
    let record: PathBuf = package.dir.join("count.log");
    // The compiler itself, since valgrind would stop counting where rustup's proxy starts it.
    let rustc: PathBuf = Path::new(&process::output(Command::new("rustc").args(["--print", "sysroot"]))?).join("bin/rustc");
    let tool: PathBuf = package.dir.join("target/tally");
    process::output(Command::new(BUILD_TALLY).arg(&tool))?;
    cargo.env("VALGRIND_LIB", tool);
    process::output(cargo.env("RUSTC", rustc).env("RUSTC_WORKSPACE_WRAPPER", COUNTED).env("COUNT", &record))?;
    let record: String = fs::read_to_string(record)?;
    let total: &str = record.lines().find_map(|line| line.strip_prefix("instructions: ")).context("valgrind counted nothing")?;
    Ok(total.trim().parse::<f64>()? / 1e6)
}
