//! Flash and RAM on Cortex-M.

use std::fmt;

use anyhow::Result;

use crate::figures::{self, Figures, Measured};
use crate::firmware::{self, Build, Firmware};
use crate::graph::Graph;
use crate::guard::Guard;
use crate::limits;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Outcome};
use crate::source::Source;
use crate::source::Variant::{self, Exclusive, ExclusiveStatic, Flat, HandLazy, HandMixed, Lets, Mixed, Partials};
use crate::toolchain::Toolchain;

const VARIANTS: [Variant; 8] = [Lets, Exclusive, ExclusiveStatic, HandLazy, Flat, Partials, HandMixed, Mixed];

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

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let variants = VARIANTS.into_iter().filter(|&variant| options.wants(variant));
    let programs: Vec<(Variant, Graph)> =
        variants.flat_map(|variant| options.graphs().into_iter().map(move |graph| (variant, graph))).collect();
    let package: Package = generate(options, &programs)?;
    let builds: Vec<(&str, &str)> = firmware::builds(options);
    let measured: Vec<Vec<Measured<Case<'_>, Firmware>>> = process::in_parallel(&builds, |&(target, level)| {
        let build: Build<'_> = Build { toolchain: &Toolchain::find(target)?, level, is_debug: false };
        let harness: Firmware = firmware::measure(&package, build, "empty")?.map_err(anyhow::Error::msg)?;
        let mut measured: Vec<Measured<Case<'_>, Firmware>> = Vec::new();
        for &(variant, graph) in &programs {
            let case: Case<'_> = Case { graph, target, level };
            eprintln!("sizes: {variant}, {case}");
            let outcome: Outcome<Firmware> = firmware::measure(&package, build, &program(variant, graph))?;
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

fn generate(options: &Options, programs: &[(Variant, Graph)]) -> Result<Package> {
    let package: Package = firmware::package(options)?;
    let wiring: String = "pub fn run() -> u32 {\n    *crate::observe(&0, |root| root)\n}\n".to_owned();
    firmware::add(&package, "empty", &Source { services: String::new(), wiring, deep: false })?;
    for &(variant, graph) in programs {
        firmware::add(&package, &program(variant, graph), &variant.source(graph))?;
    }
    Ok(package)
}
