//! What one large value costs on Cortex-M: stack in a debug build, and flash for its empty room.

use anyhow::{Result, ensure};

use crate::firmware::{self, Build, Firmware};
use crate::guard::Guard;
use crate::limits;
use crate::options::Options;
use crate::package::Package;
use crate::process::{self, Outcome};
use crate::report;
use crate::source::Source;
use crate::toolchain::Toolchain;

const SERVICES: &str = include_str!("../../support/values.rs");
/// What each program returns.
const CHECKSUM: u32 = 7;

/// A way to build one value of 4 KiB, and the same by hand.
struct Way {
    name: &'static str,
    bounds: &'static str,
    binding: &'static str,
    /// An expression for the value, given the container `app`.
    wired: &'static str,
    by_hand: &'static str,
    limit: f64,
}

const LET: &str = "let big = Big::new(); big.read()";
const EAGER: Way =
    Way { name: "", bounds: ": Eager", binding: "", wired: "app.start().big.read()", by_hand: LET, limit: limits::DEBUG_STACK };

const WAYS: [Way; 5] = [
    Way { name: "singleton", binding: "big: Big", ..EAGER },
    Way { name: "mut", binding: "mut big: Big", ..EAGER },
    Way { name: "move", binding: "move big: Big", limit: limits::DEBUG_STACK_MOVE, ..EAGER },
    Way {
        name: "try",
        binding: "try big: Big = Big::open",
        wired: "app.start().map_or(0, |parts| parts.big.read())",
        by_hand: "let Ok(big) = Big::open() else { return 0 }; big.read()",
        limit: limits::DEBUG_STACK_TRY,
        ..EAGER
    },
    Way {
        name: "lazy",
        bounds: "",
        binding: "big: Big",
        wired: "app.big().read()",
        by_hand: LET,
        limit: limits::DEBUG_STACK_LAZY,
    },
];

/// The bounds and bindings of containers that are only made. Each has room for a `Log` or a `File`.
const ROOMS: [(&str, &str); 3] = [
    ("<'a>: Eager", "mut log: Log; mut file: File; kept: Option<Log> = || None; closed: (File,) = || (File::new(),);"),
    ("<'a>", "mut log: Log; mut file: File; kept: Option<Log> = || None; closed: (File,) = || (File::new(),);"),
    ("<'a>", "eager move log: Log; move file: File; run open = || (), after(file);"),
];
/// Entries in a `Log`, and the bytes of each.
const ENTRIES: [usize; 2] = [1000, 2000];
const ENTRY: usize = size_of::<Option<u16>>();

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let package: Package = generate(options)?;
    let measure = |build: Build<'_>, program: &str| -> Result<Firmware> {
        let firmware: Firmware = firmware::measure(&package, build, program)?.map_err(anyhow::Error::msg)?;
        ensure!(firmware.checksum == CHECKSUM, "{program} returned {}", firmware.checksum);
        Ok(firmware)
    };

    let builds: Vec<(&str, &str)> = firmware::builds(options);
    let flash: Vec<[f64; 2]> = process::in_parallel(&builds, |&(target, level)| {
        let build: Build<'_> = Build { toolchain: &Toolchain::find(target)?, level, is_debug: false };
        let [short, long] = ENTRIES.map(|entries| measure(build, &format!("rooms-{entries}")));
        Ok([short?.flash, long?.flash])
    })?;
    let mut rooms: Guard = Guard::ratio("Flash that empty rooms add, to the size of one", limits::ROOM_FLASH);
    let mut rows: Vec<Vec<String>> = Vec::new();
    for ((target, level), [short, long]) in builds.iter().zip(flash) {
        rooms.add(format!("{target}, {level}"), Ok((long - short) / ((ENTRIES[1] - ENTRIES[0]) * ENTRY) as f64));
        rows.push(vec![format!("{target}, {level}"), short.to_string(), long.to_string()]);
    }
    report::table("Bytes of flash for `new`", &["Build", "Flash, rooms of 4 kB", "Flash, rooms of 8 kB"], &rows);

    let stacks: Vec<Vec<[f64; 2]>> = process::in_parallel(&options.target, |target| {
        let build: Build<'_> = Build { toolchain: &Toolchain::find(target)?, level: &options.level[0], is_debug: true };
        WAYS.iter().map(|way| Ok([measure(build, &wired(way))?.ram, measure(build, &by_hand(way))?.ram])).collect()
    })?;
    let mut guards: Vec<Guard> = vec![rooms];
    let mut rows: Vec<Vec<String>> = Vec::new();
    for (n, way) in WAYS.iter().enumerate() {
        let ratios = options
            .target
            .iter()
            .zip(&stacks)
            .map(|(target, stack)| -> (String, Outcome<f64>) { (target.clone(), Ok(stack[n][0] / stack[n][1])) });
        guards.push(Guard::ratio(&format!("Debug stack of {}, to `let`", way.name), way.limit).with(ratios));
        let cells = stacks.iter().map(|stack| stack[n]).map(|[own, hand]| format!("{own} ({:.2}x)", own / hand));
        rows.push([way.name.to_owned()].into_iter().chain(cells).collect());
    }
    let heads: Vec<String> = options.target.iter().map(|target| format!("Debug stack, {target}")).collect();
    let heads: Vec<&str> = ["Binding"].into_iter().chain(heads.iter().map(String::as_str)).collect();
    report::table("Bytes of stack for a value of 4 KiB", &heads, &rows);
    Ok(guards)
}

fn wired(way: &Way) -> String {
    format!("value-{}", way.name)
}

/// Ways that are the same by hand share a program.
fn by_hand(way: &Way) -> String {
    format!("{}-by-hand", wired(WAYS.iter().find(|first| first.by_hand == way.by_hand).unwrap_or(way)))
}

fn generate(options: &Options) -> Result<Package> {
    let package: Package = firmware::package(options)?;
    let add = |program: &str, entries: usize, wiring: String| {
        let services: String = format!("{SERVICES}\nconst ENTRIES: usize = {entries};\n");
        firmware::add(
            &package,
            program,
            &Source { services, wiring: format!("use crate::services::*;\n\n{wiring}"), deep: false },
        )
    };
    for way in &WAYS {
        let error: &str = if way.binding.starts_with("try") { "-> u8" } else { "" };
        let both: String = own_and_hosted("big", &format!("<'a>{}", way.bounds), error, &format!("{};", way.binding), way.wired);
        add(&wired(way), 0, format!("{both}pub fn run() -> u32 {{ big::own().min(big::hosted()) }}\n"))?;
        add(&by_hand(way), 0, format!("pub fn run() -> u32 {{ {} }}\n", way.by_hand))?;
    }
    let (mut modules, mut calls): (String, String) = (String::new(), String::new());
    for (n, (bounds, bindings)) in ROOMS.into_iter().enumerate() {
        modules += &own_and_hosted(&format!("m{n}"), bounds, "", bindings, "seen(&mut app)");
        calls += &format!("m{n}::own(); m{n}::hosted(); ");
    }
    for entries in ENTRIES {
        add(&format!("rooms-{entries}"), entries, format!("{modules}pub fn run() -> u32 {{ {calls}{CHECKSUM} }}\n"))?;
    }
    Ok(package)
}

/// A module whose two functions each make a local container: with the bindings as its own, and from a partial.
fn own_and_hosted(module: &str, bounds: &str, error: &str, bindings: &str, result: &str) -> String {
    format!(
        "#[allow(dead_code, unused_mut)]
mod {module} {{
    use super::*;

    wirewrap::partial! {{ struct Base<'a> {error} {{ {bindings} }} }}
    wirewrap::container! {{ struct Own{bounds} {error} {{ {bindings} }} }}
    wirewrap::container! {{ struct Host{bounds} extends Base<'a> {error} {{}} }}

    #[inline(never)]
    pub fn own() -> u32 {{ let mut app = Own::new(); {result} }}
    #[inline(never)]
    pub fn hosted() -> u32 {{ let mut app = Host::new(); {result} }}
}}

"
    )
}
