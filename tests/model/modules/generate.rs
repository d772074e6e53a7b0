//! Draws a case, which may well break the rules.

use super::case::{Argument, Case, Key, Kind, Line, Sort, Unit};
use crate::random::Random;

pub fn generate(random: &mut Random) -> Case {
    let replaceable = random.percent(50);
    let mut case = Case { units: Vec::new(), keys: Vec::new(), lines: Vec::new(), atomic: random.percent(70), replaceable };
    let host = 2 + random.below(3);
    for unit in 0..=host {
        let is_loose = |inner: &usize| unit == host && case.units.iter().all(|other| !other.extends.contains(inner));
        let mut extends: Vec<usize> = (0..unit).filter(|inner| is_loose(inner) || random.percent(40)).collect();
        random.shuffle(&mut extends);
        let passes_on = if unit == host { replaceable && random.percent(50) } else { !extends.is_empty() && random.percent(75) };
        case.units.push(Unit { extends, passes_on });
    }
    for _ in 0..6 + random.below(4) {
        add_key(&mut case, random);
    }
    random.shuffle(&mut case.lines);
    case
}

fn add_key(case: &mut Case, random: &mut Random) {
    use Sort::*;
    let (key, unit) = (case.keys.len(), random.below(case.units.len()));
    let target = random.pick((0..key).filter(|&other| case.keys[other].sort.is_counted() && case.declares(unit, other)));
    let item = random.pick((0..key).filter(|&other| case.keys[other].sort == Face)).unwrap_or(key);
    let sorts = [Pointer, Pointer, Face, Face, Face, Value, Reference, Optional, List(item), List(item), Alias];
    let fits =
        |sort: &Sort| (*sort != Alias || target.is_some()) && !(sort.is_list() && case.keys.iter().any(|key| key.sort == *sort));
    let sort = random.pick(sorts.into_iter().filter(fits)).unwrap();
    let name = if !sort.is_list() && random.percent(20) { "twin".into() } else { format!("k{key}") };
    case.keys.push(Key { sort, name });
    if random.percent(8) {
        return;
    }
    if sort.is_list() {
        let may_join = |line: &&mut Line| !line.replaces && matches!(case.keys[line.key].sort, Pointer | Face | Optional);
        case.lines.iter_mut().filter(may_join).filter(|_| random.percent(60)).for_each(|line| line.lists.push(key));
    }
    let first = line(case, random, unit, target);
    case.lines.push(first);
    let chance = random.among(&[0, 0, 25, 70]);
    for outer in unit + 1..case.units.len() {
        if case.contains(outer, unit) && !sort.is_list() && sort != Alias && random.percent(chance) {
            let mut line = Line { replaces: true, ..line(case, random, outer, None) };
            if line.kind == Kind::Input {
                line = Line { kind: Kind::Omit, ..line };
            }
            case.lines.push(line);
        }
    }
}

/// A binding of the last key.
fn line(case: &Case, random: &mut Random, unit: usize, target: Option<usize>) -> Line {
    use Kind::*;
    let key = case.keys.len() - 1;
    let kind = match case.keys[key].sort {
        Sort::Pointer => random.among(&[Counted, Counted, Wrapped, Input]),
        Sort::Face => random.among(&[Counted, Counted, Wrapped, Chosen, Input]),
        Sort::Value => random.among(&[Shared, Transient, Input]),
        Sort::Reference => random.among(&[Singleton, Singleton, Input]),
        Sort::Optional => random.among(&[Shared, Absent]),
        Sort::Alias => Alias(target.unwrap()),
        Sort::List(_) => List,
    };
    let is_kept = matches!(kind, Counted | Wrapped | Chosen | Shared | Absent | Singleton);
    let count = if key > 0 && (is_kept || kind == Transient) { random.below(3) } else { 0 };
    let mut argument = || {
        let key = random.below(key);
        Argument { key, lent: case.keys[key].sort.is_counted() && random.percent(40), by_name: random.percent(25) }
    };
    let arguments = (0..count).map(|_| argument()).collect();
    let (eager, hook) = (is_kept && random.percent(30), is_kept && random.percent(30));
    Line { unit, key, kind, replaces: false, eager, hook, arguments, lists: Vec::new() }
}
