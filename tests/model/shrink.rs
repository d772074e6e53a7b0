//! Makes a failing case smaller, for whoever has to read it.

use crate::case::{Binding, Case, Id, Kind};
use crate::entry::{self, Entry};

/// Applies simplifications for as long as one of them `still_fails`.
pub fn shrink(mut case: Case, still_fails: impl Fn(&Case) -> bool) -> Case {
    let (mut next, mut refused) = (0, 0);
    loop {
        let mut candidates = simpler(&case);
        if refused >= candidates.len() {
            return case;
        }
        next %= candidates.len();
        if still_fails(&candidates[next]) {
            (case, refused) = (candidates.swap_remove(next), 0);
        } else {
            (next, refused) = (next + 1, refused + 1);
        }
    }
}

/// Each copy of the case that lacks one thing, the larger things first.
fn simpler(case: &Case) -> Vec<Case> {
    let mut candidates = Vec::new();
    let mut without = |edit: &dyn Fn(&mut Case)| {
        candidates.push(case.clone());
        edit(candidates.last_mut().unwrap());
    };
    if let [.., parent, _] = case.containers[..] {
        without(&|case| {
            case.containers.pop();
            case.units.truncate(parent + 1);
        });
    }
    for (n, unit) in case.units.iter().enumerate().rev() {
        if unit.partial && unit.bindings.is_empty() && unit.extends.is_empty() {
            without(&|case| remove_unit(case, n));
        }
        for index in (0..unit.bindings.len()).filter(|&index| unit.bindings[index].kind != Kind::Parent) {
            let line = if unit.bindings[index].part { index..index + 1 } else { case.line(Id { unit: n, index }) };
            without(&|case| drop(case.units[n].bindings.drain(line.clone())));
        }
        if unit.drops || unit.eager {
            without(&|case| (case.units[n].drops, case.units[n].eager) = (false, false));
        }
    }
    for id in case.all() {
        let binding = &case[id];
        for n in (0..entry::walk(&binding.entries).len()).filter(|_| binding.has_constructor()) {
            without(&|case| {
                let mut numbers = 0..;
                entry::prune(&mut case[id].entries, false, &mut |_, _| numbers.next() == Some(n));
            });
        }
        if binding.is_storage() {
            without(&|case| {
                let bindings = &mut case.units[id.unit].bindings;
                bindings.remove(id.index);
                let is_its =
                    |entry: &Entry| matches!(entry, Entry::Argument(taken) if taken.name.as_ref() == Some(&binding.name));
                bindings.iter_mut().for_each(|other| other.entries.retain(|entry| !is_its(entry)));
            });
        }
        if !binding.lists.is_empty() {
            without(&|case| case[id].lists.clear());
        }
        if !binding.after.is_empty() {
            without(&|case| case[id].after.clear());
        }
        if binding.eager || binding.fallible || binding.awaited {
            without(&|case| case[id] = Binding { eager: false, fallible: false, awaited: false, ..binding.clone() });
        }
        if binding.hook.is_some() || binding.steps > 0 || binding.cfg.is_some() {
            without(&|case| case[id] = Binding { hook: None, steps: 0, cfg: None, ..binding.clone() });
        }
    }
    candidates
}

fn remove_unit(case: &mut Case, removed: usize) {
    case.units.remove(removed);
    for list in case.units.iter_mut().map(|unit| &mut unit.extends).chain([&mut case.containers]) {
        list.retain(|&unit| unit != removed);
        list.iter_mut().for_each(|unit| *unit -= usize::from(*unit > removed));
    }
}
