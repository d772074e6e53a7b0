//! Running commands, under caps where they could run away.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use anyhow::{Context, Result, bail, ensure};

/// The script that applies the caps and records the usage.
const CAPPED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/support/capped");

/// The CPU time that one process may take.
const SECONDS: u32 = 120;
const MEMORY_GIB: u32 = 4;

#[derive(Clone, Copy)]
pub struct Usage {
    /// CPU seconds of the measured processes.
    pub cpu: f64,
    /// The peak resident memory of the largest of them.
    pub mib: f64,
}

/// A measurement, or in a few words why the compiler gave none.
pub type Outcome<T> = std::result::Result<T, String>;

/// Runs a cargo command that compiles one program in `package`, and measures and caps that rustc.
pub fn compile(cargo: &mut Command, package: &Path) -> Result<Outcome<Usage>> {
    under_caps(cargo.env("RUSTC_WORKSPACE_WRAPPER", CAPPED), package)
}

/// Runs a cargo command in `package`, and measures it with all the processes that it starts.
pub fn measure(cargo: &Command, package: &Path) -> Result<Outcome<Usage>> {
    let mut whole: Command = Command::new(CAPPED);
    whole.arg(cargo.get_program()).args(cargo.get_args()).current_dir(package);
    for (name, value) in cargo.get_envs() {
        match value {
            Some(value) => whole.env(name, value),
            None => whole.env_remove(name),
        };
    }
    under_caps(&mut whole, package)
}

fn under_caps(cargo: &mut Command, package: &Path) -> Result<Outcome<Usage>> {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    let record: PathBuf = package.join(format!("usage-{}-{}", std::process::id(), RUNS.fetch_add(1, Ordering::Relaxed)));
    cargo.env("USAGE", &record).env("CAP_SECONDS", SECONDS.to_string()).env("CAP_KIB", (MEMORY_GIB << 20).to_string());
    fs::write(&record, "")?;
    let output: Output = spawn(cargo)?;
    let figures: Vec<f64> = fs::read_to_string(&record)?.split_whitespace().filter_map(|word| word.parse().ok()).collect();
    fs::remove_file(&record)?;
    // Cargo runs no rustc for a program that is up to date.
    let (cpu, mib): (f64, f64) = match figures[..] {
        [kib, user, system] => (user + system, kib / 1024.0),
        _ => (0.0, 0.0),
    };
    let errors: String = String::from_utf8_lossy(&output.stderr).into_owned();
    let said = |phrases: &[&str]| phrases.iter().any(|phrase| errors.contains(phrase));
    Ok(if output.status.success() {
        Ok(Usage { cpu, mib })
    } else if cpu >= f64::from(SECONDS) * 0.98 {
        Err(format!("over {SECONDS} s"))
    } else if said(&["memory allocation of", "out of memory"]) {
        Err(format!("over {MEMORY_GIB} GiB"))
    } else if said(&["SIGSEGV", "overflowed its stack"]) {
        Err("rustc crashes".to_owned())
    } else {
        bail!("{cargo:?} failed:\n{errors:.4000}");
    })
}

/// Runs a command that has to succeed, and returns its standard output and then its standard error.
pub fn output(command: &mut Command) -> Result<String> {
    let output: Output = spawn(command)?;
    let text: String = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).trim().to_owned();
    ensure!(output.status.success(), "{command:?} failed:\n{text:.4000}");
    Ok(text)
}

fn spawn(command: &mut Command) -> Result<Output> {
    command.output().with_context(|| format!("cannot run {:?}", command.get_program()))
}

/// Does the jobs on all cores, and returns their results in order. Not for anything that is timed.
pub fn in_parallel<J: Sync, R: Send>(jobs: &[J], work: impl Fn(&J) -> Result<R> + Sync) -> Result<Vec<R>> {
    let mut results: Vec<Option<Result<R>>> = jobs.iter().map(|_| None).collect();
    let queue: Mutex<_> = Mutex::new(jobs.iter().zip(&mut results));
    let next = || queue.lock().ok()?.next();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some((job, result)) = next() {
                    *result = Some(work(job));
                }
            });
        }
    });
    results.into_iter().flatten().collect()
}
