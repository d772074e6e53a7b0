//! Entries of `with` that reach into a binding or borrow it, in a container and its partial.
//!
//! The model is `rules` and `machine`.

mod case;
mod generate;
mod machine;
mod rules;
mod source;

use machine::Machine;
use rules::{Mistake, mistakes};

use crate::sample::{Faulty, Generator, Met, search};
use crate::script::Program;

pub const GENERATOR: Generator = Generator {
    correct,
    faulty,
    texts: &[
        "&mut self.",
        "(&self.b",
        ".text.clone()",
        ".spell(),",
        "quote(&self.",
        "&dyn Spell",
        "ITEM",
        ")?",
        ": Eager",
        "move input",
        "move (",
        "async ",
    ],
    situations: &[
        "a step borrows",
        "an `async` constructor borrows",
        "a `try` constructor borrows",
        "a `mut` value is lent",
        "a part is lent",
        "a value is lent twice",
        "an owner is listed before a borrower",
        "an owner is lazy",
        "a lent value has no owner",
        "a borrower is overridden",
        "an override borrows",
        "an entry fails",
    ],
};

/// Each seed insists on one of the situations, as some are rare.
fn correct(seed: u64) -> (Program, Met) {
    let wanted = GENERATOR.situations[(seed % GENERATOR.situations.len() as u64) as usize];
    search(seed, 4, |random| {
        let case = Some(generate::generate(random)).filter(|case| mistakes(case).is_empty())?;
        let (expected, met) = Machine::run(&case);
        met.contains(wanted).then(|| (Program { source: source::declarations(&case) + &source::main(&case), expected }, met))
    })
}

fn faulty(seed: u64) -> Faulty {
    search(seed, 5, |random| {
        let case = generate::generate(random);
        let phrases = match (seed % 4, &mistakes(&case)[..]) {
            (0, &[Mistake::Unmarked(borrower)]) => [format!("`b{borrower}`"), "`start` does not build it".into()],
            (1, &[Mistake::TwoConsumers(value)]) => [format!("`b{value}`"), "two consumers".into()],
            (2, &[Mistake::OwnerFirst]) => ["circular dependency".into(), "borrows".into()],
            (3, &[Mistake::UsedTwice(value)]) => [format!("`b{value}`"), "a second time".into()],
            _ => return None,
        };
        Some(Faulty { source: source::declarations(&case), phrases: phrases.into() })
    })
}
