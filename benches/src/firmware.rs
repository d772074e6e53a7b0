//! Programs for Cortex-M. Each runs under QEMU, for its checksum and its peak stack.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::elf::Elf;
use crate::options::Options;
use crate::package::{Package, wirewrap_dependency};
use crate::process::{self, Outcome};
use crate::source::Source;
use crate::toolchain::Toolchain;

const PROFILE: &str = "[profile.release]\nlto = true\ncodegen-units = 1\npanic = \"abort\"";

#[derive(Clone, Copy)]
pub struct Firmware {
    pub flash: f64,
    /// Statics and the peak of the stack.
    pub ram: f64,
    pub checksum: u32,
}

#[derive(Clone, Copy)]
pub struct Build<'a> {
    pub toolchain: &'a Toolchain,
    pub level: &'a str,
    /// Whether only `core` has that level, and the program and wirewrap are compiled as for debugging.
    pub is_debug: bool,
}

/// One package for all programs, so that `core` is built once for each target and level.
pub fn package(options: &Options) -> Result<Package> {
    let package: Package = Package::new(options, "firmware", &format!("{}\n\n{PROFILE}", wirewrap_dependency(options, &[])))?;
    package.write("link.x", include_str!("../support/link.x"))?;
    package.write("reset.s", include_str!("../support/reset.s"))?;
    Ok(package)
}

pub fn add(package: &Package, program: &str, source: &Source) -> Result<()> {
    package.add_program(program, include_str!("../support/firmware.rs"), source)
}

/// Each chosen target with each chosen level.
pub fn builds(options: &Options) -> Vec<(&str, &str)> {
    options.target.iter().flat_map(|target| options.level.iter().map(move |level| (target.as_str(), level.as_str()))).collect()
}

pub fn measure(package: &Package, Build { toolchain, level, is_debug }: Build<'_>, program: &str) -> Result<Outcome<Firmware>> {
    // Apart, so that the builds do not wait for one lock.
    let target_dir: PathBuf = package.dir.join(format!("target/{}-{level}", toolchain.triple));
    let mut cargo: Command = toolchain.cargo(package, &["build", "--release", "--bin", program]);
    if is_debug {
        for name in ["wirewrap", "program-firmware"] {
            for setting in ["opt-level=0", "debug-assertions=true", "overflow-checks=true"] {
                cargo.args(["--config", &format!("profile.release.package.{name}.{setting}")]);
            }
        }
    }
    cargo.env("CARGO_TARGET_DIR", &target_dir).env("CARGO_PROFILE_RELEASE_OPT_LEVEL", level);
    cargo.env("RUSTFLAGS", "-Clink-arg=-Tlink.x");
    if let Err(why) = process::compile(&mut cargo, &package.dir)? {
        return Ok(Err(why));
    }

    // A Cortex-M3 runs the code of both targets, and this board has room for the largest graph.
    let image: PathBuf = target_dir.join(&toolchain.triple).join("release").join(program);
    let mut qemu: Command = Command::new("timeout");
    qemu.args(["60", "qemu-system-arm", "-M", "mps2-an385", "-display", "none", "-serial", "none", "-monitor", "none"]);
    let printed: String = process::output(qemu.args(["-semihosting-config", "enable=on,target=native", "-kernel"]).arg(&image))?;
    let words: u64 = u64::from_str_radix(printed.lines().last().unwrap_or(""), 16)
        .with_context(|| format!("{program} printed {printed:?}"))?;
    let (checksum, stack): (u32, u32) = ((words >> 32) as u32, words as u32);
    let elf: Elf = Elf::read(&image)?;
    Ok(Ok(Firmware { flash: elf.flash() as f64, ram: elf.statics as f64 + f64::from(stack), checksum }))
}
