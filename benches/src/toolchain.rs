//! A compiler for a Cortex-M target. Nothing is ever downloaded.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::package::Package;
use crate::process;

const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_CORE: &str = "/usr/lib/rustlib/src/rust/library/core";

pub struct Toolchain {
    pub triple: String,
    /// If the target is not installed, the `PATH` with which Debian's compiler builds `core` for it.
    debian: Option<OsString>,
}

impl Toolchain {
    pub fn find(target: &str) -> Result<Self> {
        let triple: String = format!("{target}-none-eabi");
        let libraries = |target: &[&str]| process::output(Command::new("rustc").args(["--print", "target-libdir"]).args(target));
        if Path::new(&libraries(&["--target", &triple])?).exists() {
            return Ok(Self { triple, debian: None });
        }
        ensure!(
            Path::new(DEBIAN_CORE).exists(),
            "run `rustup target add {triple}`, or install Debian's rustc-web, cargo-web and rust-web-src"
        );
        // Debian has no rust-lld, so it comes from the default toolchain.
        let linker: PathBuf = Path::new(&libraries(&[])?).with_file_name("bin");
        let path: OsString = env::join_paths(env::split_paths(&env::var_os("PATH").unwrap_or_default()).chain([linker]))?;
        Ok(Self { triple, debian: Some(path) })
    }

    pub fn cargo(&self, package: &Package, arguments: &[&str]) -> Command {
        let mut cargo: Command =
            package.cargo_at(Path::new(if self.debian.is_some() { DEBIAN_CARGO } else { env!("CARGO") }), arguments);
        cargo.args(["--target", &self.triple]);
        if let Some(path) = &self.debian {
            cargo
                .env("PATH", path)
                .env("RUSTC", DEBIAN_RUSTC)
                .env("RUSTC_BOOTSTRAP", "1")
                .env("CARGO_UNSTABLE_BUILD_STD", "core");
        }
        cargo
    }

    pub fn version(&self) -> Result<String> {
        let version: String =
            process::output(Command::new(if self.debian.is_some() { DEBIAN_RUSTC } else { "rustc" }).arg("-V"))?;
        Ok(version.split(" (").next().unwrap_or(&version).to_owned())
    }
}
