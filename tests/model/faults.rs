//! Plants one fault in a correct case, and judges what the compiler says about it.

use crate::case::{Binding, Case, Id, Kind};
use crate::forms::Form;
use crate::generate::{Editor, KINDS, generate};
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

/// Each fault with the shorthands through which it is planted.
pub const THROUGH: [(Fault, Form); 14] = [
    (Fault::DroppedBinding, Form::Call),
    (Fault::DroppedBinding, Form::Storage),
    (Fault::BackEdge, Form::Call),
    (Fault::BackEdge, Form::Storage),
    (Fault::BackEdge, Form::MovingPattern),
    (Fault::DuplicateKey, Form::MovingPattern),
    (Fault::DuplicateKey, Form::UnpackedInput),
    (Fault::SecondConsumer, Form::Call),
    (Fault::SecondConsumer, Form::Storage),
    (Fault::SecondConsumer, Form::MovingPattern),
    (Fault::SecondConsumer, Form::UnpackedInput),
    (Fault::OmittedInUse, Form::Call),
    (Fault::OmittedInUse, Form::Storage),
    (Fault::OmittedInUse, Form::UnpackedInput),
];

/// The fault that the seed asks for or, if the case has no place for that, the next that fits. An odd seed asks
/// for one through a shorthand.
pub fn plant(case: &Case) -> (Fault, Case) {
    let editor = &mut Editor::new(Random::derived(case.seed, 1), 9000);
    let turn = |length: usize| (case.seed / 2 % length as u64) as usize;
    if case.seed % 2 == 1 {
        let (fault, form) = THROUGH[turn(THROUGH.len())];
        // A case may have no place for the pair, as when it has no partial to omit from. Then another stands in.
        let others = (1..6).map(|n| Case { seed: case.seed, ..generate(case.seed ^ n << 48) });
        if let Some(faulty) =
            [case.clone()].into_iter().chain(others).find_map(|case| attempt_through(fault, form, editor, &case))
        {
            return (fault, faulty);
        }
    }
    let mut faults = FAULTS.into_iter().cycle().skip(turn(FAULTS.len())).take(FAULTS.len());
    let planted = faults.find_map(|fault| Some((fault, attempt(fault, None, editor, case)?)));
    planted.unwrap_or_else(|| panic!("no fault fits seed {}", case.seed))
}

/// Adds the shorthand first, as the case may have it nowhere that suits.
fn attempt_through(fault: Fault, form: Form, editor: &mut Editor, case: &Case) -> Option<Case> {
    (0..20).find_map(|_| {
        let mut richer = case.clone();
        form.add(editor, &Wiring::new(case), &mut richer)?;
        mistakes(&richer).is_empty().then(|| attempt(fault, Some(form), editor, &richer))?
    })
}

fn attempt(fault: Fault, form: Option<Form>, editor: &mut Editor, case: &Case) -> Option<Case> {
    let wiring = &Wiring::new(case);
    (0..if form.is_some() { 40 } else { 200 }).find_map(|_| {
        let mut faulty = case.clone();
        edit(fault, form, editor, wiring, &mut faulty)?;
        (fault_of(&faulty) == Some(fault) && form.is_none_or(|form| form.is_at_fault(&faulty))).then_some(faulty)
    })
}

fn edit(fault: Fault, form: Option<Form>, editor: &mut Editor, wiring: &Wiring, faulty: &mut Case) -> Option<()> {
    let case = wiring.case;
    let chosen = editor.random.pick(case.all().filter(|&id| case[id].kind != Kind::Parent))?;
    // A binding that is written in the shorthand, or has it.
    let focus = form.map_or(Some(chosen), |form| editor.random.pick(case.all().filter(|&id| form.is_in(case, id))))?;
    let taken = editor.random.pick(case[focus].arguments()).and_then(|argument| wiring.argument(focus.unit, argument));
    match fault {
        Fault::DroppedBinding => {
            let dropped = if form.is_some() { taken? } else { chosen };
            faulty.units[dropped.unit].bindings.remove(dropped.index);
            // Most of the time, insist on one that is asked for by type.
            (editor.random.percent(25) || !matches!(mistakes(faulty)[..], [Mistake::UnknownName(_)])).then_some(())
        }
        Fault::BackEdge if form.is_some() => {
            // The focus takes something that takes it, if that is not so already.
            let maker = if case[focus].part { case.whole(focus)? } else { focus };
            (case[chosen].has_constructor() && case[chosen].kind.has_key() && case[maker].has_constructor()).then_some(())?;
            editor.insert_argument(faulty, maker, chosen)?;
            if editor.random.percent(50) { editor.insert_argument(faulty, chosen, focus) } else { Some(()) }
        }
        Fault::BackEdge if editor.random.percent(35) => editor.add_after(wiring, faulty),
        Fault::BackEdge => {
            editor.add_argument(wiring, faulty)?;
            // A binding that takes itself is the likeliest cycle, and the dullest.
            let takes_itself =
                |id: Id| faulty[id].arguments().iter().any(|argument| wiring.argument(id.unit, argument) == Some(id));
            (editor.random.percent(5) || !faulty.all().any(takes_itself)).then_some(())
        }
        Fault::DuplicateKey => {
            let (unit, kind) = (editor.random.below(case.units.len()), editor.random.among(KINDS));
            let key = case[focus].kind.has_key().then(|| editor.key_of(&case[focus]))?;
            let twin = Binding { name: "twin".into(), ..editor.binding(wiring, unit, kind, Some(key))? };
            // Its key must be all that is wrong with it.
            let mut harmless = case.clone();
            harmless.units[unit].bindings.push(Binding { named: true, ..twin.clone() });
            mistakes(&harmless).is_empty().then(|| editor.insert(faulty, unit, twin))?
        }
        Fault::SecondConsumer => {
            let may_move = |id: Id| case[id].kind.moves() || case[id].kind == Kind::Needs;
            let (taker, source) = match form {
                Some(Form::Call) | None => (focus, editor.random.pick(wiring.visible(focus.unit).filter(|&id| may_move(id)))?),
                Some(_) => (chosen, focus),
            };
            case[taker].has_constructor().then(|| editor.insert_argument(faulty, taker, source))??;
            // Nothing may have taken it yet.
            let other = editor.random.pick(case.own(taker.unit).filter(|&id| case[id].has_constructor()))?;
            if form.is_some() && mistakes(faulty).is_empty() { editor.insert_argument(faulty, other, source) } else { Some(()) }
        }
        Fault::OmittedInUse if form.is_some() => {
            let omitted = if form == Some(Form::Call) { taken? } else { focus };
            editor.omit(faulty, case.host(omitted.unit)?, &case[omitted].name)
        }
        Fault::OmittedInUse => editor.add_omission(wiring, faulty),
    }
}

/// What is wrong with the case, if that is one thing only.
pub fn fault_of(case: &Case) -> Option<Fault> {
    match mistakes(case)[..] {
        // In a call, a name that no binding has is an ordinary value, and the runtime has this one.
        [Mistake::UnknownName(ref name)] if name == "run" => None,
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
        // An `arc` binding needs no `override` if the parent has only its reference.
        [Mistake::Shadows(id)]
            if Wiring::new(case).by_key(case.containers[case.units[id.unit].level - 1], case[id].key).is_none() =>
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
