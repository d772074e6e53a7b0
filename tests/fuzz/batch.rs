//! Compiles many modules in one call of rustc, and tells which of them it refuses.

use std::time::Duration;

use crate::rustc::{self, Compiled, HANGS, STD, printed};

/// What rustc must never say, however wrong the declaration.
const BREAKDOWNS: [&str; 6] =
    [HANGS, "recursion limit", "overflow evaluating", "SIGSEGV", "internal compiler error", "unexpectedly panicked"];

#[derive(Clone, PartialEq)]
pub enum Verdict {
    Accepted,
    Refused(String),
    BrokeDown(String),
}

pub struct Compiler(rustc::Compiler);

impl Compiler {
    pub fn new() -> Self {
        let mut compiler = rustc::Compiler::new(STD).with_library("corpus", "tests/fuzz/corpus.rs", &[]);
        compiler.patience = Duration::from_secs(120);
        Self(compiler)
    }

    /// Each module is one line, so a line number tells whose an error is.
    fn compile(&self, modules: &[&str], main: &str, emit: &str) -> Compiled {
        let lines = modules.iter().enumerate().map(|(n, module)| format!("pub mod m{n} {{ use corpus::*; {module} }}\n"));
        let source = format!("{}fn main() {{ {main} }}\n", lines.collect::<String>());
        self.0.compile(&source, |rustc| rustc.args(["-Awarnings", "--error-format=short", "-Ccodegen-units=1", emit]))
    }

    /// One error can hide another, so a module is accepted only as part of a program that has none.
    pub fn check(&self, modules: &[&str]) -> Vec<Verdict> {
        if modules.is_empty() {
            return Vec::new();
        }
        let Compiled { succeeded, said, .. } = self.compile(modules, "", "--emit=metadata");
        if succeeded {
            return vec![Verdict::Accepted; modules.len()];
        }
        let broke_down = !said.contains("error") || BREAKDOWNS.iter().any(|phrase| said.contains(phrase));
        if modules.len() == 1 {
            return vec![if broke_down { Verdict::BrokeDown(said) } else { Verdict::Refused(said) }];
        }
        let error_on = |line: usize| said.lines().find(|error| error.starts_with(&format!("src/main.rs:{line}:")));
        let errors: Vec<Option<&str>> = (1..=modules.len()).map(error_on).collect();
        if broke_down || errors.iter().all(Option::is_none) {
            let (left, right) = modules.split_at(modules.len() / 2);
            return [self.check(left), self.check(right)].concat();
        }
        let others: Vec<&str> = modules.iter().zip(&errors).filter(|(_, error)| error.is_none()).map(|pair| *pair.0).collect();
        let mut others = self.check(&others).into_iter();
        errors.iter().map(|error| error.map_or_else(|| others.next().unwrap(), |error| Verdict::Refused(error.into()))).collect()
    }

    /// The line that each module's function `main` prints.
    pub fn run(&self, modules: &[&str]) -> Vec<String> {
        let calls: String = (0..modules.len()).map(|n| format!("m{n}::main(); ")).collect();
        let lines: Vec<String> =
            printed(&mut self.compile(modules, &calls, "--emit=link").program()).lines().map(String::from).collect();
        assert_eq!(lines.len(), modules.len());
        lines
    }
}
