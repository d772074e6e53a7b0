//! Wires the same graphs with wirewrap, by hand and with other containers, and prints what each
//! costs as Markdown. docs/performance.md has the method.

mod elf;
mod graph;
mod options;
mod package;
mod process;
mod report;
mod sections;
mod source;
mod toolchain;

use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs, thread};

use options::{Options, USAGE};
use report::Goal;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

fn main() -> ExitCode {
    if env::args().any(|argument| argument == "--help" || argument == "-h") {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let options: Result<Options> = Options::parse(env::args().skip(1)).map_err(|error| format!("{error}\n\n{USAGE}").into());
    match options.and_then(|options| run(&options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<()> {
    println!("{}\n", machine()?);
    let mut goals: Vec<Goal> = Vec::new();
    for section in &options.sections {
        let start: Instant = Instant::now();
        goals.extend((section.run)(options)?);
        eprintln!("{} took {:.0} s", section.name, start.elapsed().as_secs_f64());
    }
    report::goals(&goals);
    eprintln!("the programs are in {}", options.out.display());
    if options.strict && goals.iter().any(|goal| goal.misses() > 0) { Err("a goal is missed".into()) } else { Ok(()) }
}

fn machine() -> Result<String> {
    let cpus: String = fs::read_to_string("/proc/cpuinfo")?;
    let model: Option<&str> = cpus.lines().find_map(|line| Some(line.strip_prefix("model name")?.split_once(':')?.1.trim()));
    let rustc: String = process::output(Command::new("rustc").arg("-V"))?;
    let cores: usize = thread::available_parallelism()?.get();
    Ok(format!("Measured on {} ({}, {cores} cores) with {rustc}.", model.unwrap_or("an unnamed CPU"), env::consts::ARCH))
}
