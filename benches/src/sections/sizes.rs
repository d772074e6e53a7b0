//! Flash and RAM on Cortex-M. Each firmware runs under QEMU, for its checksum and its peak stack.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::process::Command;

use super::{EAGER, LAZY, NOT_RUN, verify};
use crate::Result;
use crate::elf::Elf;
use crate::graph::Graph;
use crate::options::Options;
use crate::package::{Package, wirewrap_dependency};
use crate::process::{self, BUILD_SECONDS, Outcome};
use crate::report::{self, Goal};
use crate::source::{Source, Variant};
use crate::toolchain::Toolchain;

const TARGETS: [&str; 2] = ["thumbv6m", "thumbv7m"];
const LEVELS: [&str; 2] = ["s", "z"];
/// A firmware of 1,000 services takes half a minute to build, and there are forty.
const SIZES: [usize; 2] = [10, 100];
const PROFILE: &str = "[profile.release]\nlto = true\ncodegen-units = 1\npanic = \"abort\"";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Case {
    graph: Graph,
    target: &'static str,
    level: &'static str,
}

impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, {}, {}", self.graph, self.target, self.level)
    }
}

#[derive(Clone, Copy)]
struct Firmware {
    flash: f64,
    /// Statics and the peak of the stack.
    ram: f64,
    checksum: u32,
}

pub fn run(options: &Options) -> Result<Vec<Goal>> {
    let chosen: Vec<Variant> = options.variants.iter().copied().filter(|variant| variant.peer().is_none()).collect();
    let graphs: Vec<Graph> = options.graphs(&SIZES);
    let package: Package = generate(options, &chosen, &graphs)?;
    let builds: Vec<(&str, &str)> = TARGETS.into_iter().flat_map(|target| LEVELS.map(|level| (target, level))).collect();
    let measured: Vec<BTreeMap<(Variant, Case), Outcome<Firmware>>> = process::in_parallel(&builds, |&(target, level)| {
        let toolchain: Toolchain = Toolchain::find(target)?;
        let harness: Firmware = measure(&package, &toolchain, level, "empty")??;
        let mut measured: BTreeMap<(Variant, Case), Outcome<Firmware>> = BTreeMap::new();
        for (&variant, &graph) in chosen.iter().flat_map(|variant| graphs.iter().map(move |graph| (variant, graph))) {
            let case: Case = Case { graph, target, level };
            eprintln!("sizes: {}, {case}", variant.name());
            let outcome: Outcome<Firmware> = measure(&package, &toolchain, level, &program(variant, graph))?;
            if let Ok(firmware) = outcome {
                verify(variant, graph, firmware.checksum)?;
            }
            measured.insert((variant, case), outcome.map(|own| Firmware { flash: own.flash - harness.flash, ..own }));
        }
        Ok(measured)
    })?;
    let measured: BTreeMap<(Variant, Case), Outcome<Firmware>> = measured.into_iter().flatten().collect();

    let cases: Vec<Case> =
        graphs.iter().flat_map(|&graph| builds.iter().map(move |&(target, level)| Case { graph, target, level })).collect();
    let firmware =
        |variant: Variant, case: Case| measured.get(&(variant, case)).cloned().unwrap_or_else(|| Err(NOT_RUN.to_owned()));
    let flash = |variant: Variant, case: Case| firmware(variant, case).map(|firmware| firmware.flash);
    let ram = |variant: Variant, case: Case| firmware(variant, case).map(|firmware| firmware.ram);
    report::comparison("Bytes of flash", &cases, &chosen, 0, flash);
    report::comparison("Bytes of RAM", &cases, &chosen, 0, ram);
    println!("The firmware was built with {}.\n", Toolchain::find(TARGETS[0])?.version()?);
    Ok(vec![
        Goal::ratio("Flash, to hand-lazy", 1.0).compare(&LAZY, &chosen, &cases, flash),
        Goal::ratio("RAM, to hand-lazy", 1.0).compare(&LAZY, &chosen, &cases, ram),
        Goal::ratio("Flash, all eager, to hand-eager", 1.25).compare(&EAGER, &chosen, &cases, flash),
        Goal::ratio("Flash, all eager, to hand-lazy", 1.0).compare(
            &[(Variant::Eager, Variant::HandLazy)],
            &chosen,
            &cases,
            flash,
        ),
    ])
}

fn program(variant: Variant, graph: Graph) -> String {
    format!("{}-{}", variant.name(), graph.name())
}

/// One package for all variants, so that `core` is built once for each target and level.
fn generate(options: &Options, variants: &[Variant], graphs: &[Graph]) -> Result<Package> {
    let package: Package = Package::new(options, "firmware", &format!("{}\n\n{PROFILE}", wirewrap_dependency(options)))?;
    let harness: &str = include_str!("../../support/firmware.rs");
    package.write("link.x", include_str!("../../support/link.x"))?;
    package.write("reset.s", include_str!("../../support/reset.s"))?;
    let wiring: String = "pub fn run() -> u32 {\n    *crate::observe(&0, |root| root)\n}\n".to_owned();
    package.add_program("empty", harness, &Source { services: String::new(), wiring, deep: false })?;
    for &variant in variants {
        for &graph in graphs {
            package.add_program(&program(variant, graph), harness, &variant.source(graph))?;
        }
    }
    Ok(package)
}

fn measure(package: &Package, toolchain: &Toolchain, level: &str, program: &str) -> Result<Outcome<Firmware>> {
    // Apart, so that the builds do not wait for one lock.
    let target_dir: PathBuf = package.dir.join(format!("target/{}-{level}", toolchain.triple));
    let mut cargo: Command = toolchain.cargo(package, &["build", "--release", "--bin", program]);
    cargo.env("CARGO_TARGET_DIR", &target_dir).env("CARGO_PROFILE_RELEASE_OPT_LEVEL", level);
    cargo.env("RUSTFLAGS", "-Clink-arg=-Tlink.x");
    if let Err(why) = process::compile(&mut cargo, &package.dir, BUILD_SECONDS)? {
        return Ok(Err(why));
    }

    // A Cortex-M3 runs the code of both targets, and this board has room for the largest graph.
    let image: PathBuf = target_dir.join(&toolchain.triple).join("release").join(program);
    let mut qemu: Command = Command::new("timeout");
    qemu.args(["60", "qemu-system-arm", "-M", "mps2-an385", "-display", "none", "-serial", "none", "-monitor", "none"]);
    let printed: String = process::output(qemu.args(["-semihosting-config", "enable=on,target=native", "-kernel"]).arg(&image))?;
    let words: u64 =
        u64::from_str_radix(printed.lines().last().unwrap_or(""), 16).map_err(|_| format!("{program} printed {printed:?}"))?;
    let (checksum, stack): (u32, u32) = ((words >> 32) as u32, words as u32);
    let elf: Elf = Elf::read(&image)?;
    Ok(Ok(Firmware { flash: elf.flash() as f64, ram: elf.statics() as f64 + f64::from(stack), checksum }))
}
