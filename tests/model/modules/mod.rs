//! Partials that share partials, pass needs on and repeat names, under a host that may be `Replaceable` and has a child.
//!
//! The model is `rules` and `machine`.

mod case;
mod generate;
mod machine;
mod rules;
mod script;
mod source;

use rules::{Mistake, mistakes};

use crate::sample::{Faulty, Generator, Met, search};
use crate::script::Program;

pub const GENERATOR: Generator = Generator {
    correct,
    faulty,
    texts: &[
        "needs ..;",
        "needs arc n",
        "needs rc n",
        "needs arc list",
        ": &Term<",
        "arc input",
        "rc input",
        "inherit arc list",
        "inherit rc list",
        "inherit parent app: P",
        "    parent app: P",
        "| Arc::new(make",
        "| Rc::new(make",
        "-> Arc<dyn Face",
        "omit ",
        ".replace::<Vec<",
        ".replace::<Term<",
        ".replace::<Option<",
        ".replace::<Arc<dyn",
        ".replace::<Rc<",
    ],
    situations: &[
        "a partial arrives twice",
        "an override in one arm",
        "a host decides between overrides",
        "a name repeats",
        "a need lapses",
        "a need is left to `replace`",
        "an alias of what is replaced",
        "a replacement joins a list",
        "the real value joins a list",
        "`start` skips a replaced binding",
        "an absent member",
        "a present member",
        "an inherited member",
        "a handle offers a need",
    ],
};

/// Each seed insists on one of the situations, as some are rare.
fn correct(seed: u64) -> (Program, Met) {
    let wanted = GENERATOR.situations[(seed % GENERATOR.situations.len() as u64) as usize];
    search(seed, 2, |random| {
        let case = generate::generate(random);
        mistakes(&case).is_empty().then(|| script::program(&case, random)).filter(|(_, met)| met.contains(wanted))
    })
}

fn faulty(seed: u64) -> Faulty {
    search(seed, 3, |random| {
        let case = generate::generate(random);
        let name = |key: usize| format!("`{}`", case.keys[key].name);
        let phrases = match (seed % 3, &mistakes(&case)[..]) {
            (0, &[Mistake::Unmet { key, .. }]) => vec!["missing binding".into(), format!("<{key}>")],
            (1, &[Mistake::TwoOverrides { key, unit }]) if unit == case.host() => vec!["arrives twice".into(), name(key)],
            (2, &[Mistake::Ambiguous { key, unit }]) if unit == case.host() => vec!["two partials".into(), name(key)],
            _ => return None,
        };
        Some(Faulty { source: source::declarations(&case), phrases })
    })
}
