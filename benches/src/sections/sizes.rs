//! Flash and RAM on Cortex-M. Each firmware runs under QEMU, for its checksum and its peak stack.

use std::fmt;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::elf::Elf;
use crate::figures::{self, Figures, Measured};
use crate::graph::Graph;
use crate::guard::Guard;
use crate::limits;
use crate::options::Options;
use crate::package::{Package, wirewrap_dependency};
use crate::process::{self, Outcome};
use crate::source::Source;
use crate::source::Variant::{self, Exclusive, ExclusiveStatic, Flat, HandLazy, HandMixed, Lets, Mixed, Partials};
use crate::toolchain::Toolchain;

const VARIANTS: [Variant; 8] = [Lets, Exclusive, ExclusiveStatic, HandLazy, Flat, Partials, HandMixed, Mixed];
const PROFILE: &str = "[profile.release]\nlto = true\ncodegen-units = 1\npanic = \"abort\"";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Case<'a> {
    graph: Graph,
    target: &'a str,
    level: &'a str,
}

impl fmt::Display for Case<'_> {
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

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let variants = VARIANTS.into_iter().filter(|&variant| options.wants(variant));
    let programs: Vec<(Variant, Graph)> =
        variants.flat_map(|variant| options.graphs().into_iter().map(move |graph| (variant, graph))).collect();
    let package: Package = generate(options, &programs)?;
    let builds: Vec<(&str, &str)> = options
        .target
        .iter()
        .flat_map(|target| options.level.iter().map(move |level| (target.as_str(), level.as_str())))
        .collect();
    let measured: Vec<Vec<Measured<Case<'_>, Firmware>>> = process::in_parallel(&builds, |&(target, level)| {
        let toolchain: Toolchain = Toolchain::find(target)?;
        let harness: Firmware = measure(&package, &toolchain, level, "empty")?.map_err(anyhow::Error::msg)?;
        let mut measured: Vec<Measured<Case<'_>, Firmware>> = Vec::new();
        for &(variant, graph) in &programs {
            let case: Case<'_> = Case { graph, target, level };
            eprintln!("sizes: {variant}, {case}");
            let outcome: Outcome<Firmware> = measure(&package, &toolchain, level, &program(variant, graph))?;
            if let Ok(firmware) = outcome {
                graph.verify(variant, firmware.checksum)?;
            }
            measured.push(((variant, case), outcome.map(|own| Firmware { flash: own.flash - harness.flash, ..own })));
        }
        Ok(measured)
    })?;
    let flash: Figures<Case<'_>> = Figures::of(&measured.concat(), |firmware| firmware.flash);
    let ram: Figures<Case<'_>> = Figures::of(&measured.concat(), |firmware| firmware.ram);
    figures::table("Bytes of flash", &[("Flash", &flash)]);
    figures::table("Bytes of RAM", &[("RAM", &ram)]);
    println!("The firmware was built with {}.\n", Toolchain::find(&options.target[0])?.version()?);
    Ok(vec![
        Guard::ratio("Flash, to hand-lazy", limits::LAZY_SIZE).with(flash.ratios(&[Flat, Partials], HandLazy)),
        Guard::ratio("RAM, to hand-lazy", limits::LAZY_SIZE).with(ram.ratios(&[Flat, Partials], HandLazy)),
        Guard::ratio("Flash and RAM of mixed, to hand-mixed", limits::MIXED_SIZE)
            .with(flash.ratios(&[Mixed], HandMixed))
            .with(ram.ratios(&[Mixed], HandMixed)),
        Guard::ratio("Flash with `: Eager + 'static`, to lets", limits::EAGER_STATIC_FLASH)
            .with(flash.ratios(&[ExclusiveStatic], Lets)),
        Guard::ratio("Flash with `: Eager` on the stack, to lets", limits::EAGER_STACK_FLASH)
            .with(flash.ratios(&[Exclusive], Lets)),
        Guard::ratio("RAM with `: Eager`, to lets", limits::EAGER_RAM).with(ram.ratios(&[Exclusive, ExclusiveStatic], Lets)),
    ])
}

fn program(variant: Variant, graph: Graph) -> String {
    format!("{variant}-{}", graph.name())
}

/// One package for all variants, so that `core` is built once for each target and level.
fn generate(options: &Options, programs: &[(Variant, Graph)]) -> Result<Package> {
    let package: Package = Package::new(options, "firmware", &format!("{}\n\n{PROFILE}", wirewrap_dependency(options, &[])))?;
    let harness: &str = include_str!("../../support/firmware.rs");
    package.write("link.x", include_str!("../../support/link.x"))?;
    package.write("reset.s", include_str!("../../support/reset.s"))?;
    let wiring: String = "pub fn run() -> u32 {\n    *crate::observe(&0, |root| root)\n}\n".to_owned();
    package.add_program("empty", harness, &Source { services: String::new(), wiring, deep: false })?;
    for &(variant, graph) in programs {
        package.add_program(&program(variant, graph), harness, &variant.source(graph))?;
    }
    Ok(package)
}

fn measure(package: &Package, toolchain: &Toolchain, level: &str, program: &str) -> Result<Outcome<Firmware>> {
    // Apart, so that the builds do not wait for one lock.
    let target_dir: PathBuf = package.dir.join(format!("target/{}-{level}", toolchain.triple));
    let mut cargo: Command = toolchain.cargo(package, &["build", "--release", "--bin", program]);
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
