//! The generated packages on disk.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::graph::Graph;
use crate::options::Options;
use crate::source::{Library, Source, Variant};

/// A package with a program for each graph, in `src/bin`, and a target directory of its own.
pub struct Package {
    pub dir: PathBuf,
}

impl Package {
    /// `manifest` goes on from the heading `[dependencies]`.
    pub fn new(options: &Options, name: &str, manifest: &str) -> Result<Self> {
        let package: Self = Self { dir: options.out.join(name) };
        let head: String = format!("[package]\nname = \"program-{name}\"\nedition = \"2024\"\n\n[workspace]\n\n[dependencies]");
        package.write("Cargo.toml", &format!("{head}\n{manifest}\n"))?;
        Ok(package)
    }

    /// A package for the host, with Cargo's default profiles.
    pub fn using(options: &Options, name: &str, library: Library) -> Result<Self> {
        let dependency: String = match library {
            Library::None => String::new(),
            Library::Wirewrap { features } => wirewrap_dependency(options, features),
            Library::Peer { name, version } => format!("{name} = \"={version}\""),
        };
        Self::new(options, name, &dependency)
    }

    /// The package of one variant on the host, with the program for `graph`.
    pub fn host(options: &Options, variant: Variant, graph: Graph) -> Result<Self> {
        let package: Self = Self::using(options, &variant.to_string(), variant.library())?;
        package.add_program(&graph.name(), include_str!("../support/host.rs"), &variant.source(graph))?;
        Ok(package)
    }

    pub fn add_program(&self, name: &str, harness: &str, source: &Source) -> Result<()> {
        let limit: &str = if source.deep { "#![recursion_limit = \"16384\"]\n" } else { "" };
        self.write(&format!("src/bin/{name}/main.rs"), &format!("{limit}{harness}"))?;
        self.write(&format!("src/bin/{name}/services.rs"), &source.services)?;
        self.write(&format!("src/bin/{name}/wiring.rs"), &source.wiring)
    }

    /// Leaves a file alone if it has that text, so that Cargo does not build it again.
    pub fn write(&self, file: &str, text: &str) -> Result<()> {
        let path: PathBuf = self.dir.join(file);
        if fs::read_to_string(&path).is_ok_and(|old| old == text) {
            return Ok(());
        }
        fs::create_dir_all(path.parent().unwrap_or(&self.dir))?;
        Ok(fs::write(path, text)?)
    }

    pub fn remove(&self, folder: &str) -> Result<()> {
        match fs::remove_dir_all(self.dir.join(folder)) {
            Err(error) if error.kind() != ErrorKind::NotFound => Err(error.into()),
            _ => Ok(()),
        }
    }

    /// A `cargo check` that finds nothing of the program in a cache, though it may of the dependencies.
    pub fn first_check(&self, program: &str) -> Result<Command> {
        self.remove("target/debug/incremental")?;
        let main: PathBuf = self.dir.join(format!("src/bin/{program}/main.rs"));
        fs::write(&main, fs::read(&main)?)?;
        Ok(self.cargo(&["check", "--bin", program]))
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        self.cargo_at(Path::new(env!("CARGO")), arguments)
    }

    /// A cargo command that is clear of the caller's flags and caches.
    pub fn cargo_at(&self, cargo: &Path, arguments: &[&str]) -> Command {
        let mut command: Command = Command::new(cargo);
        command.args(arguments).current_dir(&self.dir).env("CARGO_TARGET_DIR", self.dir.join("target"));
        command.env("RUSTFLAGS", "").env("RUSTC_WRAPPER", "").env_remove("CARGO_INCREMENTAL");
        command
    }
}

pub fn wirewrap_dependency(options: &Options, features: &[&str]) -> String {
    format!("wirewrap = {{ path = {:?}, features = {features:?} }}", options.wirewrap)
}
