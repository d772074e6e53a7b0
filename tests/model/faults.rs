//! Plants one fault in a correct case, and judges what the compiler says about it.

use crate::case::{Binding, Case, Id, Kind};
use crate::generate::{Editor, KINDS};
use crate::random::Random;
use crate::rules::{Mistake, mistakes};
use crate::source;
use crate::wiring::Wiring;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    DroppedBinding,
    BackEdge,
    DuplicateKey,
    SecondConsumer,
    OmittedInUse,
}

pub const FAULTS: [Fault; 5] =
    [Fault::DroppedBinding, Fault::BackEdge, Fault::DuplicateKey, Fault::SecondConsumer, Fault::OmittedInUse];

/// The fault that the seed asks for or, if the case has no place for that, the next that fits.
pub fn plant(case: &Case) -> (Fault, Case) {
    let wiring = &Wiring::new(case);
    let editor = &mut Editor::new(Random::derived(case.seed, 1), 9000);
    let faults = FAULTS.into_iter().cycle().skip((case.seed % FAULTS.len() as u64) as usize).take(FAULTS.len());
    let attempt = |fault: Fault| {
        let mut faulty = case.clone();
        edit(fault, editor, wiring, &mut faulty)?;
        (fault_of(&faulty) == Some(fault)).then_some((fault, faulty))
    };
    faults.flat_map(|fault| [fault; 200]).find_map(attempt).unwrap_or_else(|| panic!("no fault fits seed {}", case.seed))
}

fn edit(fault: Fault, editor: &mut Editor, wiring: &Wiring, faulty: &mut Case) -> Option<()> {
    let case = wiring.case;
    let chosen = editor.random.pick(case.all().filter(|&id| case[id].kind != Kind::Parent))?;
    match fault {
        Fault::DroppedBinding => {
            faulty.units[chosen.unit].bindings.remove(chosen.index);
            // Most of the time, insist on one that is asked for by type.
            (editor.random.percent(25) || !matches!(mistakes(faulty)[..], [Mistake::UnknownName(_)])).then_some(())
        }
        Fault::BackEdge if editor.random.percent(35) => editor.add_after(wiring, faulty),
        Fault::BackEdge => {
            editor.add_argument(wiring, faulty)?;
            // A binding that takes itself is the likeliest cycle, and the dullest.
            let takes_itself =
                |id: Id| faulty[id].arguments.iter().any(|argument| wiring.argument(id.unit, argument) == Some(id));
            (editor.random.percent(5) || !faulty.all().any(takes_itself)).then_some(())
        }
        Fault::DuplicateKey => {
            let (unit, kind) = (editor.random.below(case.units.len()), editor.random.among(KINDS));
            let key = case[chosen].kind.has_key().then(|| editor.key_of(&case[chosen]))?;
            let twin = Binding { name: "twin".into(), ..editor.binding(wiring, unit, kind, Some(key))? };
            // Its key must be all that is wrong with it.
            let mut harmless = case.clone();
            harmless.units[unit].bindings.push(Binding { named: true, ..twin.clone() });
            mistakes(&harmless).is_empty().then(|| editor.insert(faulty, unit, twin))?
        }
        Fault::SecondConsumer => {
            let may_move = |id: Id| case[id].kind.moves() || case[id].kind == Kind::Needs;
            let source = editor.random.pick(wiring.visible(chosen.unit).filter(|&id| may_move(id)))?;
            case[chosen].has_constructor().then(|| editor.insert_argument(faulty, chosen, source))?
        }
        Fault::OmittedInUse => editor.add_omission(wiring, faulty),
    }
}

/// What is wrong with the case, if that is one thing only.
pub fn fault_of(case: &Case) -> Option<Fault> {
    match mistakes(case)[..] {
        [Mistake::Missing { .. } | Mistake::NotInParent { .. } | Mistake::UnknownName(_)] => Some(Fault::DroppedBinding),
        [Mistake::Cycle { .. }] => Some(Fault::BackEdge),
        // In a generic partial, a clash that only rustc can see comes with an error from each constructor that takes the key.
        [Mistake::OneKey(first, second)]
            if (first.unit != second.unit || case[first].key != case[second].key)
                && case.units[first.unit].generic
                && case.units[second.unit].generic =>
        {
            None
        }
        [Mistake::OneKey(..) | Mistake::Shadows(_)] => Some(Fault::DuplicateKey),
        [Mistake::TwoConsumers { .. }] => Some(Fault::SecondConsumer),
        [Mistake::OmittedInUse(_)] => Some(Fault::OmittedInUse),
        _ => None,
    }
}

pub fn source(faulty: &Case) -> String {
    let wiring = &Wiring::new(faulty);
    let accessors = |unit| {
        let live = wiring.live(unit).into_iter().map(|id| &faulty[id]);
        live.filter(|binding| binding.kind.has_key() && !binding.kind.moves() && !faulty.units[unit].eager)
            .map(|binding| binding.name.clone())
            .collect()
    };
    source::declarations(wiring) + &source::uses(wiring, accessors)
}

/// Requires a single error, with the words that matter. `errors` holds no lines of the source.
pub fn judge(faulty: &Case, errors: &[String]) -> Result<(), String> {
    let mistake = mistakes(faulty).remove(0);
    let name = |id: Id| format!("`{}`", faulty[id].plain_name());
    let phrases = match &mistake {
        Mistake::Missing { unit, key } => {
            vec!["missing binding".into(), format!("{}>", key.number), faulty.units[*unit].name.clone()]
        }
        Mistake::NotInParent { key } => vec!["missing binding".into(), format!("{}>", key.number), "parent".into()],
        Mistake::UnknownName(name) => vec![format!("{}`", name.trim_start_matches("r#"))],
        // Only rustc can tell that these keys are one, and it knows no names.
        Mistake::OneKey(first, second) if faulty[*first].key != faulty[*second].key => {
            vec!["one key".into(), format!("{}>", faulty[*first].key.number)]
        }
        Mistake::OneKey(first, second) => vec!["one key".into(), name(*first), name(*second)],
        Mistake::Shadows(id) => vec!["shadows".into(), name(*id)],
        Mistake::Cycle { unit } => vec!["circular dependency".into(), faulty.units[*unit].name.clone()],
        Mistake::TwoConsumers { value, consumers } => {
            let named = consumers.iter().chain([value]).filter(|&&id| faulty[id].kind != Kind::Whole);
            named.map(|&id| name(id)).chain(["two consumers".into()]).collect()
        }
        Mistake::OmittedInUse(id) => vec!["is omitted".into(), name(*id)],
        Mistake::Other(rule) => unreachable!("no fault breaks the rule that {rule}"),
    };
    // A raw identifier may be given with or without its prefix.
    let errors: Vec<String> = errors.iter().map(|error| error.replace("r#", "")).collect();
    let complaint = match &errors[..] {
        [error] if !phrases.iter().all(|phrase| error.contains(phrase)) => "the error lacks a phrase",
        [error] if matches!(mistake, Mistake::Cycle { unit } if !shows_cycle(faulty, unit, error)) => "the path is not a cycle",
        [_] => return Ok(()),
        [] => "there is no error",
        _ => "there is more than one error",
    };
    Err(format!("{complaint}\nexpected one with {phrases:?}, and got:\n{}", errors.join("\n")))
}

/// Whether the error has a path `a -> b -> a` that ends where it began and follows real edges.
fn shows_cycle(case: &Case, unit: usize, error: &str) -> bool {
    let words: Vec<&str> = error.split(|c: char| c.is_whitespace() || "`:".contains(c)).collect();
    let steps: Vec<(&str, &str)> = words.windows(3).filter(|words| words[1] == "->").map(|words| (words[0], words[2])).collect();
    let wiring = Wiring::new(case);
    let is_edge = |&(from, to): &(&str, &str)| {
        let maker = |id: Id| if case[id].part { case.whole(id).unwrap() } else { id };
        let mut namesakes = wiring.live(unit).into_iter().filter(|&id| case[id].plain_name() == from);
        namesakes.any(|id| wiring.edges(unit, maker(id)).iter().any(|&id| case[id].plain_name() == to))
    };
    !steps.is_empty() && steps[0].0 == steps[steps.len() - 1].1 && steps.iter().all(is_edge)
}
