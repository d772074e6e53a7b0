//! Which line stands for a key, and what is wrong with a case.

use super::case::{Case, Kind, Line, Sort};

#[derive(Clone, Copy, PartialEq)]
pub enum Mistake {
    /// Something of the partial `origin` still uses the key, and `unit` neither binds it nor passes it on.
    Unmet {
        unit: usize,
        origin: usize,
        key: usize,
    },
    TwoOverrides {
        unit: usize,
        key: usize,
    },
    /// The unit uses a name that two of its partials have.
    Ambiguous {
        unit: usize,
        key: usize,
    },
    /// Wrong in a way that no test plants, or beyond this model.
    Other,
}

/// The lines of the key that no other in the unit replaces.
pub fn outermost(case: &Case, unit: usize, key: usize) -> Vec<&Line> {
    let all: Vec<&Line> = case.lines.iter().filter(|line| line.key == key && case.contains(unit, line.unit)).collect();
    let is_replaced = |line: &Line| all.iter().any(|other| other.unit != line.unit && case.contains(other.unit, line.unit));
    all.iter().copied().filter(|line| !is_replaced(line)).collect()
}

pub fn provider(case: &Case, unit: usize, key: usize) -> Option<&Line> {
    outermost(case, unit, key).pop().filter(|line| line.kind != Kind::Omit)
}

/// The lines that count in the unit, each with the first one that it replaces, and in that one's place.
pub fn live(case: &Case, unit: usize) -> Vec<(&Line, &Line)> {
    let firsts = case.listed(unit).into_iter().filter(|line| !line.replaces);
    firsts.filter_map(|first| Some((provider(case, unit, first.key)?, first))).collect()
}

/// Each key that the live lines use, with the unit that wrote the use. An override stays in the lists of what it replaces.
pub fn uses(case: &Case, unit: usize) -> Vec<(usize, usize)> {
    let mut uses = Vec::new();
    for (line, first) in live(case, unit) {
        uses.extend(line.uses().map(|key| (line.unit, key)).chain(first.lists.iter().map(|&key| (first.unit, key))));
    }
    uses.sort_unstable();
    uses.dedup();
    uses
}

pub fn is_repeated(case: &Case, unit: usize, key: usize) -> bool {
    (0..case.keys.len()).any(|other| other != key && case.keys[other].name == case.keys[key].name && case.declares(unit, other))
}

pub fn mistakes(case: &Case) -> Vec<Mistake> {
    let mut found = Vec::new();
    for unit in 0..case.units.len() {
        for key in 0..case.keys.len() {
            match outermost(case, unit, key)[..] {
                [] | [_] => {}
                [one, other] if one.kind != Kind::Omit && other.kind != Kind::Omit => {
                    found.push(Mistake::TwoOverrides { unit, key })
                }
                _ => found.push(Mistake::Other),
            }
        }
        for line in case.own(unit) {
            check_line(case, line, &mut found);
        }
        for (origin, key) in uses(case, unit).into_iter().filter(|&(_, key)| provider(case, unit, key).is_none()) {
            let (sort, is_host) = (case.keys[key].sort, unit == case.host());
            let cannot_be_supplied = sort == Sort::Reference || sort.is_list();
            if case.declares(unit, key) || is_host && (origin == unit || case.units[unit].passes_on && cannot_be_supplied) {
                found.push(Mistake::Other);
            } else if !case.units[unit].passes_on && !case.needs(unit).contains(&key) {
                // A list is needed by its name, which makes another error.
                found.push(if sort.is_list() { Mistake::Other } else { Mistake::Unmet { unit, origin, key } });
            }
        }
    }
    found
}

fn check_line(case: &Case, line: &Line, found: &mut Vec<Mistake>) {
    let unit = line.unit;
    let named = line.arguments.iter().filter(|argument| argument.by_name).map(|argument| argument.key);
    let target = if let Kind::Alias(target) = line.kind { Some(target) } else { None };
    let named = named.chain(target).chain(line.replaces.then_some(line.key));
    found.extend(
        named.filter(|&key| case.declares(unit, key) && is_repeated(case, unit, key)).map(|key| Mistake::Ambiguous { unit, key }),
    );

    let namesakes = || case.lines.iter().filter(|other| other.key == line.key);
    let is_aliased = case.lines.iter().any(|other| other.kind == Kind::Alias(line.key));
    let breaches = [
        // A unit's own binding cannot have a partial's name.
        !line.replaces && is_repeated(case, unit, line.key),
        // What is omitted stays so.
        namesakes().any(|other| other.kind == Kind::Omit && other.unit != unit && case.contains(unit, other.unit)),
        // An alias and a list coerce the binding's own type.
        is_aliased && (line.replaces || line.kind == Kind::Chosen),
        line.kind == Kind::Chosen && namesakes().any(|other| !other.lists.is_empty()),
    ];
    found.extend(breaches.contains(&true).then_some(Mistake::Other));
}
