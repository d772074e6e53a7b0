//! One graph in one wiring, as a package on disk.

use std::fmt;
use std::ops::Range;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use super::model::{Model, Shape};
use super::partials::Partials;
use super::{lets, nject, services};
use crate::options::Options;
use crate::package::Package;
use crate::process;
use crate::source::{Library, NJECT, Source, each};

const HARNESS: &str = include_str!("../../support/hosts.rs");

#[derive(Clone, Copy, PartialEq)]
pub enum Wiring {
    Lets,
    /// Each host extends every partial.
    Partials,
    /// Each host extends one partial, which only gathers the others.
    Gathered,
    Nject,
}

impl Wiring {
    /// Only the server has a wiring with nject.
    pub fn wires(self, shape: Shape) -> bool {
        self != Self::Nject || shape == Shape::Server
    }
}

impl fmt::Display for Wiring {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Lets => "lets",
            Self::Partials => "partials",
            Self::Gathered => "gathered",
            Self::Nject => "nject",
        })
    }
}

/// A binary in a package.
pub struct Program {
    pub package: Package,
    pub name: String,
    /// The module `services` after a change to one constructor's body.
    pub edited: String,
    checksums: Vec<u32>,
}

impl Program {
    /// One crate with the services, their wiring and hosts `0..hosts`.
    pub fn whole(options: &Options, model: &Model, wiring: Wiring, hosts: usize) -> Result<Self> {
        let package: Package = package(options, model, wiring, &format!("{}-{wiring}", model.shape))?;
        let items: String = match wiring {
            Wiring::Lets => lets::wiring(model, hosts),
            Wiring::Nject => nject::wiring(model, hosts),
            Wiring::Partials | Wiring::Gathered => {
                let partials: Partials = Partials::new(model, "", wiring == Wiring::Gathered);
                format!("{}{}", partials.items, each(0..hosts, "", |host| partials.host(model, host)))
            }
        };
        let is_nject: bool = wiring == Wiring::Nject;
        let services: String = services::module(model, hosts, if is_nject { &nject::ATTRIBUTES } else { &services::PLAIN });
        Self::write(package, model, 0..hosts, Source { services, wiring: items, deep: is_nject })
    }

    /// A crate with only the host of one test. The services and the partials are in a library.
    pub fn apart(options: &Options, model: &Model, wiring: Wiring) -> Result<Self> {
        let name: String = format!("{}-{wiring}-library-{}", model.shape, model.bindings.len());
        let package: Package = package(options, model, wiring, &name)?;
        let partials: Partials = Partials::new(model, "pub ", wiring == Wiring::Gathered);
        package.write("src/lib.rs", &format!("{}\n{}", services::module(model, 2, &services::PLAIN), partials.items))?;
        let services: String = format!("pub use program_{}::*;\n", name.replace('-', "_"));
        Self::write(package, model, 1..2, Source { services, wiring: partials.host(model, 1), deep: false })
    }

    /// The harness alone.
    pub fn empty(options: &Options) -> Result<Self> {
        let source: Source = Source { services: String::new(), wiring: String::new(), deep: false };
        Self::write(Package::new(options, "empty", "")?, &Model::new(Shape::Server, 0), 0..0, source)
    }

    /// Builds the binary and returns its path, if it prints the right value for each host.
    pub fn run(&self, profile: &str) -> Result<PathBuf> {
        process::output(&mut self.package.cargo(&["build", "--profile", profile, "--bin", &self.name]))?;
        let binary: PathBuf =
            self.package.dir.join("target").join(if profile == "dev" { "debug" } else { profile }).join(&self.name);
        let values: Vec<u32> = process::output(&mut Command::new(&binary))?.lines().map(str::parse).collect::<Result<_, _>>()?;
        ensure!(values == self.checksums, "{self} printed {values:?}, not {:?}", self.checksums);
        Ok(binary)
    }

    /// The source's `wiring` has the items, among them a function `host<n>` for each host.
    fn write(package: Package, model: &Model, hosts: Range<usize>, source: Source) -> Result<Self> {
        let name: String = format!("bindings-{}-hosts-{}", model.bindings.len(), hosts.len());
        let wiring: String = format!(
            "use crate::services::*;\n\n{}pub const HOSTS: &[fn() -> u32] = &[{}];\n",
            source.wiring,
            each(hosts.clone(), ", ", |host| format!("host{host}"))
        );
        let edited: String = services::edited(&source.services);
        package.add_program(&name, HARNESS, &Source { wiring, ..source })?;
        Ok(Self { package, name, edited, checksums: hosts.map(|host| model.checksum(host)).collect() })
    }
}

impl fmt::Display for Program {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, {}", self.package.dir.file_name().ok_or(fmt::Error)?.display(), self.name)
    }
}

fn package(options: &Options, model: &Model, wiring: Wiring, name: &str) -> Result<Package> {
    let library: Library = match (wiring, model.shape) {
        (Wiring::Lets, _) => Library::None,
        (Wiring::Nject, _) => NJECT,
        (_, Shape::Firmware) => Library::Wirewrap { features: &[] },
        (_, Shape::Server) => Library::Wirewrap { features: &["std"] },
    };
    Package::using(options, name, library)
}
