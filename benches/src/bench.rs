//! Wires the same graphs with wirewrap, by hand and with other containers, and prints what each
//! costs as Markdown. docs/performance.md has the method.

mod cost;
mod elf;
mod figures;
mod firmware;
mod graph;
mod guard;
mod limits;
mod modular;
mod options;
mod package;
mod process;
mod race;
mod report;
mod sections;
mod source;
mod toolchain;

use std::process::Command;
use std::time::Instant;
use std::{env, fs, thread};

use anyhow::{Result, ensure};
use clap::Parser;

use guard::Guard;
use options::Options;

fn main() -> Result<()> {
    let options: Options = Options::parse();
    println!("{}\n", machine()?);
    let mut guards: Vec<Guard> = Vec::new();
    for &section in &options.sections {
        let start: Instant = Instant::now();
        guards.extend(sections::run(section, &options)?);
        eprintln!("{section:?} took {:.0} s", start.elapsed().as_secs_f64());
    }
    guard::print(&guards);
    eprintln!("the programs are in {}", options.out.display());
    for guard in guards.iter().filter(|_| options.strict) {
        ensure!(guard.holds(), "over its limit in src/limits.rs: {}", guard.measure);
    }
    Ok(())
}

fn machine() -> Result<String> {
    let cpus: String = fs::read_to_string("/proc/cpuinfo")?;
    let model: Option<&str> = cpus.lines().find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
    let rustc: String = process::output(Command::new("rustc").arg("-V"))?;
    let cores: usize = thread::available_parallelism()?.get();
    Ok(format!("Measured on {} ({}, {cores} cores) with {rustc}.", model.unwrap_or("an unnamed CPU"), env::consts::ARCH))
}
