//! Makes a failing case smaller, for whoever has to read it.

use crate::case::{Binding, Case, Id, Kind};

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
            let parts = if unit.bindings[index].part { 0 } else { case.parts(Id { unit: n, index }).count() };
            without(&|case| drop(case.units[n].bindings.drain(index..=index + parts)));
        }
        if unit.drops || unit.eager {
            without(&|case| (case.units[n].drops, case.units[n].eager) = (false, false));
        }
    }
    for id in case.all() {
        let binding = &case[id];
        for n in (0..binding.arguments.len()).filter(|_| binding.has_constructor()) {
            without(&|case| drop(case[id].arguments.remove(n)));
        }
        if !binding.lists.is_empty() {
            without(&|case| case[id].lists.clear());
        }
        if !binding.after.is_empty() {
            without(&|case| case[id].after.clear());
        }
        if !binding.expressions.is_empty() {
            without(&|case| case[id].expressions.clear());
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
