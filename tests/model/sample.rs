//! What the two small generators, `modules` and `lending`, hand to the tests.

use std::collections::BTreeSet;

use crate::compiler::Compiler;
use crate::random::Random;
use crate::script::Program;

/// A program with one mistake, and the phrases that its one error must have.
pub struct Faulty {
    pub source: String,
    pub phrases: Vec<String>,
}

/// The situations that a model met as it ran a case.
pub type Met = BTreeSet<&'static str>;

pub struct Generator {
    pub correct: fn(u64) -> (Program, Met),
    /// The seeds take the kinds of mistake in turn.
    pub faulty: fn(u64) -> Faulty,
    /// What the covering cases must have between them: pieces of source, and situations.
    pub texts: &'static [&'static str],
    pub situations: &'static [&'static str],
}

/// The first case that `attempt` does not turn down.
pub fn search<T>(seed: u64, purpose: u64, mut attempt: impl FnMut(&mut Random) -> Option<T>) -> T {
    let random = &mut Random::derived(seed, purpose);
    (0..1_000_000).find_map(|_| attempt(random)).unwrap_or_else(|| panic!("no case fits seed {seed}"))
}

pub fn declaration(maker: &str, header: &str, lines: &[String]) -> String {
    let lines: String = lines.iter().map(|line| format!("        {line};\n")).collect();
    format!("wirewrap::{maker}! {{\n    struct {header} {{\n{lines}    }}\n}}\n")
}

/// The line that `terms::report` prints.
pub fn report(heading: &str, events: &mut Vec<String>) -> String {
    events.sort();
    format!("{heading}: {}", std::mem::take(events).join(", "))
}

impl Faulty {
    pub fn judge(&self, compiler: &Compiler) -> Result<(), String> {
        let errors = compiler.check(&self.source, false);
        let complaint = match &errors[..] {
            [error] if self.phrases.iter().all(|phrase| error.contains(phrase)) => return Ok(()),
            [_] => "the error lacks a phrase",
            [] => "there is no error",
            _ => "there is more than one error",
        };
        Err(format!("{complaint}\nexpected one with {:?}, and got:\n{}", self.phrases, errors.join("\n")))
    }
}

impl Generator {
    /// What none of the seeds' cases has.
    pub fn gaps(&self, seeds: impl Iterator<Item = u64>) -> Vec<&'static str> {
        let (programs, met): (Vec<Program>, Vec<Met>) = seeds.map(self.correct).unzip();
        let texts = self.texts.iter().filter(|text| !programs.iter().any(|program| program.source.contains(*text)));
        let situations = self.situations.iter().filter(|situation| !met.iter().any(|met| met.contains(*situation)));
        texts.chain(situations).copied().collect()
    }
}
