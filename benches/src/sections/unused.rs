//! What is declared but not used leaves nothing in a release binary, even without LTO.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::elf::Elf;
use crate::guard::Guard;
use crate::options::Options;
use crate::package::{Package, wirewrap_dependency};
use crate::process;
use crate::report;

/// Something in support/unused.rs, and the traces that it leaves when its feature uses it.
struct Subject {
    name: &'static str,
    feature: &'static str,
    symbol: &'static [&'static str],
    string: &'static str,
}

const SUBJECTS: [Subject; 3] = [
    Subject {
        name: "An unused private binding",
        feature: "private",
        symbol: &["make_spare_radio"],
        string: "text of the spare radio",
    },
    Subject {
        name: "An overridden binding",
        feature: "overridden",
        symbol: &["make_real_clock"],
        string: "text of the real clock",
    },
    Subject {
        name: "An unused `GRAPH`",
        feature: "graph",
        symbol: &["wirewrap", "graph", "fmt"],
        string: "named_only_in_the_graph",
    },
];

pub fn run(options: &Options) -> Result<Vec<Guard>> {
    let features: String = SUBJECTS.iter().map(|subject| format!("{} = []\n", subject.feature)).collect();
    let package: Package =
        Package::new(options, "unused", &format!("{}\n\n[features]\n{features}", wirewrap_dependency(options, &[])))?;
    package.write("src/main.rs", include_str!("../../support/unused.rs"))?;
    let (plain, _): (Elf, String) = build(&package, "")?;

    let mut guard: Guard = Guard::none("Traces of what is unused or overridden");
    let mut rows: Vec<Vec<String>> = Vec::new();
    for subject in &SUBJECTS {
        let traces = |elf: &Elf| [elf.has_symbol(subject.symbol), elf.has_string(subject.string)];
        // The control shows that the search can find them.
        let (control, printed): (Elf, String) = build(&package, subject.feature)?;
        ensure!(
            traces(&control) == [true, true] && printed.contains(subject.string),
            "the control with the feature `{}` lacks its code or its string",
            subject.feature
        );
        guard.add(subject.name, Ok(traces(&plain).into_iter().map(f64::from).sum()));
        let found = traces(&plain).into_iter().chain(traces(&control));
        rows.push(
            [subject.name]
                .into_iter()
                .chain(found.map(|found| if found { "present" } else { "absent" }))
                .map(str::to_owned)
                .collect(),
        );
    }
    report::table("Traces in a release binary", &["", "Code", "Strings", "Code when used", "Strings when used"], &rows);
    Ok(vec![guard])
}

/// The binary, and what it prints.
fn build(package: &Package, feature: &str) -> Result<(Elf, String)> {
    process::output(&mut package.cargo(&["build", "--release", "--features", feature]))?;
    let program: PathBuf = package.dir.join("target/release/program-unused");
    Ok((Elf::read(&program)?, process::output(&mut Command::new(&program))?))
}
