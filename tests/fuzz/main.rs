//! Deletes, doubles, swaps and brackets the tokens of the valid declarations in `corpus.rs`.
//!
//! Each result must either give an error or define what it declares, with all its bindings. None may
//! hang or crash the compiler, or reach its recursion limit.
//!
//! | Variable | Meaning | Default |
//! |---|---|---|
//! | `FUZZ_SEED` | The first seed | 0 |
//! | `FUZZ_CASES` | How many seeds, counting up from that | 400 |
//!
//! ```text
//! FUZZ_SEED=1000 FUZZ_CASES=20000 cargo test --test fuzz -- --nocapture
//! ```

mod batch;
#[cfg(feature = "std")]
#[expect(dead_code, reason = "the mutants use it; it is here for rustfmt and clippy")]
mod corpus;
mod declaration;
mod mutate;
#[path = "../support/random.rs"]
mod random;
#[path = "../support/rustc.rs"]
mod rustc;
#[path = "../support/seeds.rs"]
mod seeds;
mod tokens;

use std::sync::LazyLock;

use batch::{Compiler, Verdict};
use declaration::Declaration;
use random::Random;

const DEFAULT_CASES: u64 = 400;
const CASES_PER_PROGRAM: usize = 100;

static CORPUS: LazyLock<Vec<Declaration>> = LazyLock::new(|| Declaration::all_in(include_str!("corpus.rs")));
static COMPILER: LazyLock<Compiler> = LazyLock::new(Compiler::new);

struct Case {
    declaration: Declaration,
    /// The bindings of a partial can be seen only through a container that extends it.
    host: Option<Declaration>,
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Refused,
    /// It has all its bindings.
    Whole,
    /// It is a partial, but no longer one that its host can extend.
    Unhosted,
    Wrong(String),
}

impl Case {
    /// The seed is in the name, as public partials need different ones.
    fn valid(seed: u64) -> Self {
        let sample = &CORPUS[(seed % CORPUS.len() as u64) as usize];
        let old = sample.name().unwrap();
        let (new, host) = (format!("{old}{seed}"), format!("{old}Host"));
        let host = CORPUS.iter().find(|other| other.name() == Some(&host)).map(|host| host.replace(old, &new));
        assert_eq!(host.is_some(), sample.maker == "partial", "each partial needs a host, and `{old}` is at odds with that");
        Self { declaration: sample.replace(old, &new), host }
    }

    fn mutant(seed: u64) -> Self {
        let mut case = Self::valid(seed);
        mutate::mutate(&mut case.declaration.trees, &mut Random::derived(seed, 0));
        case
    }

    /// With an import of what it declares.
    fn imported(&self) -> String {
        format!("{} use self::{} as _;", self.declaration.source(), self.declaration.name().unwrap_or("nameless"))
    }

    /// With a function that prints its bindings.
    fn listed(&self) -> String {
        let name = self.declaration.name().unwrap_or("nameless");
        let (host, call) = match &self.host {
            Some(host) => (host.source(), format!("print_bindings({}::GRAPH, Some({name:?}))", host.name().unwrap())),
            None => (String::new(), format!("print_bindings({name}::GRAPH, None)")),
        };
        format!("{} {host} pub fn main() {{ {call} }}", self.declaration.source())
    }
}

/// Checks the chosen cases as `source` writes them, and returns the numbers of the accepted ones, and the others' errors.
fn sift(
    cases: &[Case],
    chosen: &[usize],
    source: fn(&Case) -> String,
    outcomes: &mut [Outcome],
) -> (Vec<usize>, Vec<(usize, String)>) {
    let modules: Vec<String> = chosen.iter().map(|&n| source(&cases[n])).collect();
    let (mut accepted, mut refused) = (Vec::new(), Vec::new());
    for (&n, verdict) in chosen.iter().zip(COMPILER.check(&modules.iter().map(String::as_str).collect::<Vec<_>>())) {
        match verdict {
            Verdict::Accepted => accepted.push(n),
            Verdict::Refused(error) => refused.push((n, error)),
            Verdict::BrokeDown(said) => outcomes[n] = Outcome::Wrong(format!("the compiler breaks down\n{said:.2000}")),
        }
    }
    (accepted, refused)
}

fn judge(cases: &[Case]) -> Vec<Outcome> {
    let mut outcomes: Vec<Outcome> = cases.iter().map(|_| Outcome::Refused).collect();
    let all: Vec<usize> = (0..cases.len()).collect();
    let (accepted, _) = sift(cases, &all, |case| case.declaration.source(), &mut outcomes);
    let (listed, unlisted) = sift(cases, &accepted, Case::listed, &mut outcomes);

    let mut partials = Vec::new();
    for (n, error) in unlisted {
        outcomes[n] = Outcome::Wrong(format!("there is no error, and nothing is defined\n{error}"));
        partials.extend(cases[n].host.as_ref().map(|_| n));
    }
    for n in sift(cases, &partials, Case::imported, &mut outcomes).0 {
        outcomes[n] = Outcome::Unhosted;
    }

    let modules: Vec<String> = listed.iter().map(|&n| cases[n].listed()).collect();
    for (n, defined) in listed.into_iter().zip(COMPILER.run(&modules.iter().map(String::as_str).collect::<Vec<_>>())) {
        let declared = cases[n].declaration.bindings().join(" ");
        outcomes[n] = if defined == declared {
            Outcome::Whole
        } else {
            Outcome::Wrong(format!("there is no error, and bindings are lost\ndeclared: {declared}\ndefined:  {defined}"))
        };
    }
    outcomes
}

#[test]
fn the_corpus_is_valid() {
    let cases: Vec<Case> = (0..CORPUS.len() as u64).map(Case::valid).collect();
    for (case, outcome) in cases.iter().zip(judge(&cases)) {
        assert_eq!(outcome, Outcome::Whole, "{}", case.declaration.source());
    }
}

#[test]
fn a_slip_gives_an_error_or_loses_nothing() {
    let seeds = seeds::chosen("FUZZ", DEFAULT_CASES);
    let outcomes = seeds::share_out(&seeds, CASES_PER_PROGRAM, |seeds| {
        let cases: Vec<Case> = seeds.iter().map(|&seed| Case::mutant(seed)).collect();
        let outcomes = judge(&cases);
        for ((seed, case), outcome) in seeds.iter().zip(&cases).zip(&outcomes) {
            if let Outcome::Wrong(complaint) = outcome {
                let source = case.declaration.source().replace(" ; ", ";\n    ");
                eprintln!(
                    "==== seed {seed}: {complaint}\n\n{source}\n\n\
                     repeat with: FUZZ_SEED={seed} FUZZ_CASES=1 cargo test --test fuzz\n"
                );
            }
        }
        outcomes
    });
    let count = |wanted: Outcome| outcomes.iter().filter(|&outcome| *outcome == wanted).count();
    let (refused, whole, unhosted) = (count(Outcome::Refused), count(Outcome::Whole), count(Outcome::Unhosted));
    println!("{refused} are refused, {whole} are whole, and {unhosted} are partials that no longer suit their host");
    assert_eq!(refused + whole + unhosted, seeds.len(), "the others are wrong");
    assert!(seeds.len() < DEFAULT_CASES as usize || refused > whole && whole > 0, "the slips are all of one sort");
}
