//! Compiles generated programs with rustc alone, against the library's source.

use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::sync::OnceLock;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

/// Not a goal for speed: it only stops a compiler that would never finish.
const HUNG: Duration = Duration::from_secs(600);

/// A folder that is removed with its value.
struct Scratch(PathBuf);

impl Scratch {
    fn new() -> Self {
        let thread = format!("{:?}", thread::current().id()).replace(['(', ')'], "");
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("rustc-{}-{thread}", process::id()));
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn rustc(scratch: &Scratch) -> Command {
    let mut command = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    command.args(["--edition=2024", "--color=never", "--out-dir"]).arg(&scratch.0);
    command
}

fn library(scratch: &Scratch) -> &'static [u8] {
    static RLIB: OnceLock<Vec<u8>> = OnceLock::new();
    RLIB.get_or_init(|| {
        let output = rustc(scratch)
            .args(["--crate-name=wirewrap", "--crate-type=rlib", "--cfg=feature=\"std\""])
            .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/src/lib.rs"))
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        fs::read(scratch.0.join("libwirewrap.rlib")).unwrap()
    })
}

/// Returns whether rustc succeeded, and all that it said.
fn compile(scratch: &Scratch, source: &str, emit: &str) -> (bool, String) {
    let rlib = scratch.0.join("libwirewrap.rlib");
    fs::write(&rlib, library(scratch)).unwrap();
    let (program, log) = (scratch.0.join("program.rs"), scratch.0.join("log"));
    fs::write(&program, source).unwrap();
    let mut child = rustc(scratch)
        .args(["-Adead_code", emit])
        .arg(format!("--extern=wirewrap={}", rlib.display()))
        .arg(program)
        .stderr(fs::File::create(&log).unwrap())
        .spawn()
        .unwrap();
    let started = Instant::now();
    while started.elapsed() < HUNG {
        if let Some(status) = child.try_wait().unwrap() {
            return (status.success(), fs::read_to_string(log).unwrap());
        }
        thread::sleep(Duration::from_millis(20));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    panic!("rustc hangs");
}

/// As `cargo check` does.
fn check(source: &str) -> (bool, String) {
    compile(&Scratch::new(), source, "--emit=metadata")
}

#[track_caller]
fn assert_silent((succeeded, said): (bool, String)) {
    assert!(succeeded && said.is_empty(), "rustc said:\n{said:.3000}");
}

/// Asserts that the program checks without so much as a warning.
#[track_caller]
pub fn accepts(source: &str) {
    assert_silent(check(source));
}

/// Asserts that checking the program gives one diagnostic: an error with this text.
#[track_caller]
pub fn refuses(source: &str, text: &str) {
    let (succeeded, said) = check(source);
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
    let (succeeded, said) = check(source);
    assert!(!succeeded && said.lines().next().unwrap().contains(text), "expected {text:?} first, but rustc said:\n{said:.3000}");
}

/// Builds the program without a warning, runs it, and returns what it printed.
#[track_caller]
pub fn run(source: &str) -> String {
    let scratch = Scratch::new();
    assert_silent(compile(&scratch, source, "--emit=link"));
    let output = Command::new(scratch.0.join("program")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
