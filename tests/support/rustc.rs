//! Compiles programs with rustc alone, against the library's source.
#![allow(dead_code, reason = "each test uses a part of it")]

use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

/// The feature `std` and what it implies, which only cargo would work out.
pub const STD: &[&str] = &["std", "alloc"];

/// Stands for the diagnostics of a compiler that had to be stopped.
pub const HANGS: &str = "rustc hangs";

/// The compiler that cargo was told to use, or else the default one, without the delay of rustup's proxy.
pub fn rustc() -> Command {
    static DEFAULT: LazyLock<PathBuf> = LazyLock::new(|| {
        let sysroot = printed(Command::new("rustc").arg("--print=sysroot"));
        let direct = Path::new(sysroot.trim()).join("bin/rustc");
        if direct.exists() { direct } else { "rustc".into() }
    });
    Command::new(env::var_os("RUSTC").unwrap_or_else(|| DEFAULT.clone().into()))
}

/// The standard output of a command that must succeed.
#[track_caller]
pub fn printed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A folder that is removed with its value.
struct Scratch(PathBuf);

impl Scratch {
    fn new() -> Self {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        let name = format!("rustc-{}-{}", process::id(), MADE.fetch_add(1, Ordering::Relaxed));
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(path.join("src")).unwrap();
        Self(path)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// The libraries that programs may use. They are kept in memory, so that a `static` one leaves no files behind.
pub struct Compiler {
    libraries: Vec<(&'static str, Vec<u8>)>,
    /// Not a goal for speed: it only stops a compiler that would never finish.
    pub patience: Duration,
}

impl Compiler {
    /// Builds wirewrap with these features.
    pub fn new(features: &[&str]) -> Self {
        Self { libraries: Vec::new(), patience: Duration::from_secs(1800) }.with_library("wirewrap", "src/lib.rs", features)
    }

    /// Builds another library, from a file of this repository. It may use those before it.
    pub fn with_library(mut self, name: &'static str, file: &str, features: &[&str]) -> Self {
        let folder = Scratch::new();
        let mut rustc = self.command(&folder);
        rustc.current_dir(env!("CARGO_MANIFEST_DIR")).args(["--crate-type=rlib", "--crate-name", name, file]);
        printed(rustc.args(features.iter().map(|feature| format!("--cfg=feature=\"{feature}\""))));
        self.libraries.push((name, fs::read(folder.0.join(format!("lib{name}.rlib"))).unwrap()));
        self
    }

    fn command(&self, folder: &Scratch) -> Command {
        let mut rustc = rustc();
        rustc.args(["--edition=2024", "--color=never", "-Adead_code", "-L"]).arg(&folder.0).arg("--out-dir").arg(&folder.0);
        for (name, rlib) in &self.libraries {
            fs::write(folder.0.join(format!("lib{name}.rlib")), rlib).unwrap();
            rustc.args(["--extern", name]);
        }
        rustc
    }

    /// Compiles `source` as `src/main.rs`, with whatever `options` adds to the command.
    pub fn compile(&self, source: &str, options: impl FnOnce(&mut Command) -> &mut Command) -> Compiled {
        let folder = Scratch::new();
        fs::write(folder.0.join("src/main.rs"), source).unwrap();
        let [stdout, stderr] = ["stdout", "stderr"].map(|name| folder.0.join(name));
        let mut child = options(self.command(&folder).current_dir(&folder.0).arg("src/main.rs"))
            .stdout(fs::File::create(&stdout).unwrap())
            .stderr(fs::File::create(&stderr).unwrap())
            .spawn()
            .unwrap();
        let started = Instant::now();
        while started.elapsed() < self.patience {
            if let Some(status) = child.try_wait().unwrap() {
                let [printed, said] = [stdout, stderr].map(|file| fs::read_to_string(file).unwrap());
                return Compiled { succeeded: status.success(), said, printed, folder };
            }
            thread::sleep(Duration::from_millis(10));
        }
        child.kill().unwrap();
        child.wait().unwrap();
        Compiled { succeeded: false, said: HANGS.into(), printed: String::new(), folder }
    }
}

pub struct Compiled {
    pub succeeded: bool,
    /// The diagnostics.
    pub said: String,
    /// The standard output of rustc.
    pub printed: String,
    folder: Scratch,
}

impl Compiled {
    /// Runs what was built, which lasts as long as this value.
    pub fn program(&self) -> Command {
        assert!(self.succeeded, "{}", self.said);
        Command::new(self.folder.0.join("main"))
    }
}
