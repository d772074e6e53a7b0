//! Random declarations, compiled and run, against a model that shares no code with the crate.
//!
//! A seed gives a case: up to three generations of containers, with their partials. One test runs
//! it and compares each construction, value, start, hook and drop with what the model expects. Another
//! plants a fault in it and requires the one right error.
//!
//! | Variable | Meaning | Default |
//! |---|---|---|
//! | `MODEL_SEED` | The first seed | 0 |
//! | `MODEL_CASES` | How many seeds, counting up from that | 4 |
//! | `MODEL_SHRINK` | If it is set, a failing case is made smaller before it is printed | |
//!
//! ```text
//! MODEL_SEED=1000 MODEL_CASES=500 cargo test --test model -- --include-ignored
//! ```
//!
//! The model is `wiring`, `rules`, `order` and `machine`. `.ci/model` shows that it catches bugs.
//!
//! `modules` and `lending` are smaller generators with models of their own, for the forms that they name. They take
//! the same seeds, run only with `--include-ignored`, and their cases do not shrink.

mod bundle;
mod case;
mod compiler;
mod compose;
mod coverage;
mod entry;
mod faults;
mod forms;
mod generate;
mod lending;
mod machine;
mod modules;
mod order;
mod parameters;
#[path = "../support/random.rs"]
mod random;
mod recipe;
mod rules;
#[expect(dead_code, unused_imports, reason = "the generated programs use it; it is here for rustfmt and clippy")]
mod runtime;
#[path = "../support/rustc.rs"]
mod rustc;
mod sample;
mod script;
#[path = "../support/seeds.rs"]
mod seeds;
mod shorthand;
mod shrink;
mod source;
#[expect(dead_code, unused_imports, reason = "the generated programs use it; it is here for rustfmt and clippy")]
mod terms;
mod wiring;

use std::env;
use std::sync::LazyLock;

use case::Case;
use compiler::Compiler;
use generate::generate;
use sample::Generator;
use script::Program;

const DEFAULT_CASES: u64 = 4;
const CASES_PER_PROGRAM: usize = 3;
const SAMPLES_PER_PROGRAM: usize = 4;
/// So many seeds, counting from 0, must cover the language. `.ci/full` runs them.
const COVERING_CASES: u64 = 40;
/// A run of this length must have each kind of binding with each word and clause that it takes.
const CASES_FOR_EVERY_PAIR: usize = 500;

static COMPILER: LazyLock<Compiler> = LazyLock::new(Compiler::new);

fn seeds() -> Vec<u64> {
    seeds::chosen("MODEL", DEFAULT_CASES)
}

/// `work` returns the seeds that failed.
fn for_all_seeds(at_once: usize, work: impl Fn(&[u64]) -> Vec<u64> + Sync) {
    let seeds = seeds();
    let failed = seeds::share_out(&seeds, at_once, work);
    assert!(failed.is_empty(), "the crate and the model disagree on {} of {} seeds: {failed:?}", failed.len(), seeds.len());
}

/// Returns whether the case passes `test`. If not, prints its seed, the complaint and its source.
/// While a case shrinks, the first line of the complaint stays the same, and so does what `suits` says.
fn passes(
    case: &Case,
    suits: impl Fn(&Case) -> bool,
    test: impl Fn(&Case) -> Result<(), String>,
    source: fn(&Case) -> String,
) -> bool {
    let Err(mut complaint) = test(case) else { return true };
    let mut case = case.clone();
    if env::var_os("MODEL_SHRINK").is_some() {
        case = shrink::shrink(case, |case| {
            suits(case) && test(case).is_err_and(|other| other.lines().next() == complaint.lines().next())
        });
        complaint = test(&case).unwrap_err();
    }
    complain(case.seed, &complaint, &source(&case));
    false
}

fn complain(seed: u64, complaint: &str, source: &str) {
    let lines: String = source.lines().zip(1..).map(|(line, n)| format!("{n:4} {line}\n")).collect();
    eprintln!(
        "==== seed {seed}: {complaint}\n\n{lines}\n\
         repeat with: MODEL_SEED={seed} MODEL_CASES=1 MODEL_SHRINK=1 cargo test --test model -- --include-ignored\n"
    );
}

/// Runs the programs as one, and compares first what they do, and then what their `GRAPH`s say.
fn compare(compiler: &Compiler, programs: &[Program]) -> Result<(), String> {
    let printed = compiler.run(&programs.iter().map(|program| program.source.as_str()).collect::<Vec<_>>())?;
    let expected: Vec<String> = programs.iter().flat_map(|program| program.expected.clone()).collect();
    let [(printed_graphs, printed), (expected_graphs, expected)]: [(Vec<String>, Vec<String>); 2] =
        [printed, expected].map(|lines| lines.into_iter().partition(|line| line.starts_with("graph ")));
    agree("traces", &printed, &expected)?;
    agree("graphs", &printed_graphs, &expected_graphs)
}

/// Points out the first line that is not as expected.
fn agree(what: &str, printed: &[String], expected: &[String]) -> Result<(), String> {
    let Some(n) = (0..printed.len().max(expected.len())).find(|&n| printed.get(n) != expected.get(n)) else { return Ok(()) };
    let from = |lines: &[String]| lines[n..].iter().take(6).map(|line| format!("    {line}\n")).collect::<String>();
    let agreed: String = expected[n.saturating_sub(12)..n].iter().map(|line| format!("    {line}\n")).collect();
    Err(format!(
        "the {what} differ\nafter\n{agreed}the model expects\n{}but the program prints\n{}",
        from(expected),
        from(printed)
    ))
}

#[test]
fn programs_do_what_the_model_expects() {
    let compiler = &*COMPILER;
    for_all_seeds(CASES_PER_PROGRAM, |seeds| {
        let cases: Vec<Case> = seeds.iter().map(|&seed| generate(seed)).collect();
        let Err(complaint) = compare(compiler, &cases.iter().map(script::program).collect::<Vec<_>>()) else { return Vec::new() };
        let is_correct = |case: &Case| rules::mistakes(case).is_empty();
        let alone = |case: &Case| compare(compiler, &[script::program(case)]);
        let failing = cases.iter().filter(|case| !passes(case, is_correct, alone, |case| script::program(case).source));
        let failed: Vec<u64> = failing.map(|case| case.seed).collect();
        assert!(!failed.is_empty(), "the seeds {seeds:?} pass alone, but in one program {complaint}");
        failed
    });
}

#[test]
fn a_planted_fault_gives_the_one_right_error() {
    let compiler = &*COMPILER;
    for_all_seeds(1, |seeds| {
        let (fault, case) = faults::plant(&generate(seeds[0]));
        let test = |case: &Case| faults::judge(case, &compiler.check(&faults::source(case), case.nests_calls()));
        if passes(&case, |case| faults::fault_of(case) == Some(fault), test, faults::source) {
            Vec::new()
        } else {
            seeds.to_vec()
        }
    });
}

fn run_samples(generator: &Generator) {
    for_all_seeds(SAMPLES_PER_PROGRAM, |seeds| {
        let programs: Vec<Program> = seeds.iter().map(|&seed| (generator.correct)(seed).0).collect();
        let Err(complaint) = compare(&COMPILER, &programs) else { return Vec::new() };
        let failing = seeds.iter().zip(programs.chunks(1)).filter(|&(&seed, alone)| {
            compare(&COMPILER, alone).inspect_err(|complaint| complain(seed, complaint, &alone[0].source)).is_err()
        });
        let failed: Vec<u64> = failing.map(|(&seed, _)| seed).collect();
        assert!(!failed.is_empty(), "the seeds {seeds:?} pass alone, but in one program {complaint}");
        failed
    });
}

fn check_faulty_samples(generator: &Generator) {
    for_all_seeds(1, |seeds| {
        let faulty = (generator.faulty)(seeds[0]);
        let Err(complaint) = faulty.judge(&COMPILER) else { return Vec::new() };
        complain(seeds[0], &complaint, &faulty.source);
        seeds.to_vec()
    });
}

#[test]
#[ignore = "slow"]
fn modules_do_what_their_model_expects() {
    run_samples(&modules::GENERATOR);
}

#[test]
#[ignore = "slow"]
fn a_mistake_among_modules_gives_the_one_right_error() {
    check_faulty_samples(&modules::GENERATOR);
}

#[test]
#[ignore = "slow"]
fn entries_and_loans_do_what_their_model_expects() {
    run_samples(&lending::GENERATOR);
}

#[test]
#[ignore = "slow"]
fn a_mistaken_loan_gives_the_one_right_error() {
    check_faulty_samples(&lending::GENERATOR);
}

#[test]
#[ignore = "slow"]
fn the_samples_cover_their_forms() {
    let gaps = [modules::GENERATOR, lending::GENERATOR].map(|generator| generator.gaps(0..COVERING_CASES)).concat();
    assert!(gaps.is_empty(), "the first {COVERING_CASES} samples lack {gaps:?}");
}

#[test]
#[ignore = "slow"]
fn the_cases_cover_the_language() {
    let gaps = coverage::gaps((0..COVERING_CASES).map(generate), false);
    assert!(gaps.is_empty(), "the first {COVERING_CASES} cases lack {gaps:?}");
    if seeds().len() >= CASES_FOR_EVERY_PAIR {
        let gaps = coverage::gaps(seeds().into_iter().map(generate), true);
        assert!(gaps.is_empty(), "the chosen cases lack {gaps:?}");
    }
}
