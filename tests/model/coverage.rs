//! What the cases really contain, so that the generator cannot quietly stop making something.

use std::collections::BTreeSet;

use crate::case::{Binding, Case, Hook, Id, Kind};
use crate::wiring::Wiring;
use crate::{faults, script};

/// Each kind with the words and clauses that it takes besides `named`, as the manual has them.
const LANGUAGE: [(&str, &str); 16] = [
    ("singleton", "override eager try async as with then into dispose"),
    ("shared", "override eager try async as with then dispose"),
    ("move", "override eager try async as with then"),
    ("transient", "override as with then"),
    ("const", "override as into"),
    ("input", "override as into dispose"),
    ("shared input", "override as dispose"),
    ("move input", "override as"),
    ("alias", "override into"),
    ("shared alias", "override"),
    ("list", "override"),
    ("deferred", "override as with"),
    ("inherit", "override into"),
    ("parent", ""),
    ("needs", ""),
    ("needs list", ""),
];

/// Text that some program must have in it, or must print.
const TEXTS: [&str; 25] = [
    "singleton ",
    "#[cfg(any())]",
    "#[cfg(all())]",
    "#[cfg_attr(",
    "r#",
    "dispose(async ",
    "with(_, ",
    "<'a>: Sync",
    ": 'static",
    "T, const N: usize>",
    "<'a, 'p0>",
    "where 'p0: 'p1",
    "-> PartError",
    "-> AppError",
    ".resolve::<",
    "start: Running",
    "` failed in ",
    "start: InProgress",
    "start: Aborted",
    "start: ShutDown",
    "start: panic",
    "= gone",
    "= later ",
    "then 1 of ",
    "not dropped: 0",
];

/// Names a shape, and tells whether a binding has it in a container.
type Shape = (&'static str, fn(&Wiring, usize, Id) -> bool);

const SHAPES: [Shape; 17] = [
    ("a partial in a partial", |wiring, root, id| wiring.case.host(id.unit).is_some_and(|host| host != root)),
    ("a second partial", |wiring, root, id| wiring.case.units[root].extends.get(1) == Some(&id.unit)),
    ("an input of a partial", |wiring, root, id| id.unit != root && wiring.case[id].kind == Kind::Input),
    ("a parent in a partial", |wiring, root, id| id.unit != root && wiring.case[id].kind == Kind::Parent),
    ("an override in a partial", |wiring, root, id| id.unit != root && wiring.case[id].overrides),
    ("an override of an override", |wiring, root, id| wiring.case[id].overrides && wiring.answer(root, id) != id),
    ("an override of the parent", |wiring, root, id| wiring.case[id].overrides && wiring.visible(root).any(|other| other == id)),
    ("an overridden hook", |wiring, root, id| wiring.case[id].hook.is_some() && wiring.answer(root, id) != id),
    ("an overridden member", |wiring, root, id| !wiring.case[id].lists.is_empty() && wiring.answer(root, id) != id),
    ("an async hook", |wiring, _, id| wiring.case[id].hook == Some(Hook::Async)),
    ("an empty list", |wiring, root, id| wiring.case[id].kind == Kind::List && wiring.members(root, id).is_empty()),
    ("a list from two declarations", |wiring, root, id| {
        wiring.case[id].kind == Kind::List && wiring.members(root, id).windows(2).any(|pair| pair[0].unit != pair[1].unit)
    }),
    ("a consumed `move`", |wiring, root, id| takes(wiring, id, |given| wiring.case[wiring.answer(root, given)].kind.moves())),
    ("a named need", |wiring, _, id| takes(wiring, id, |given| wiring.case[given].kind.is_need() && wiring.case[given].named)),
    ("a need that is passed on", |wiring, _, id| met_by(wiring, id, |provider| wiring.case[provider].kind.is_need())),
    ("a need that a partial meets", |wiring, root, id| {
        met_by(wiring, id, |provider| provider.unit != root && !wiring.case[provider].kind.is_need())
    }),
    ("an inherit of an inherit", |wiring, root, id| {
        let source = wiring.parent(root).and_then(|parent| wiring.by_key(parent, wiring.case[id].key));
        wiring.case[id].kind == Kind::Inherit && source.is_some_and(|source| wiring.case[source].kind == Kind::Inherit)
    }),
];

fn takes(wiring: &Wiring, id: Id, suits: impl Fn(Id) -> bool) -> bool {
    wiring.case[id].arguments.iter().filter_map(|argument| wiring.argument(id.unit, argument)).any(suits)
}

fn met_by(wiring: &Wiring, id: Id, suits: impl Fn(Id) -> bool) -> bool {
    takes(wiring, id, |given| wiring.case[given].kind.is_need() && wiring.provider(given).is_some_and(&suits))
}

fn words(binding: &Binding) -> impl Iterator<Item = &'static str> {
    let is_sync_handle = binding.kind == Kind::Deferred && binding.key.handle.is_some_and(|handle| handle.sync);
    let words = [
        ("named", binding.named),
        ("override", binding.overrides),
        ("eager", binding.eager),
        ("try", binding.fallible),
        ("async", binding.awaited),
        ("as", binding.value != binding.key || is_sync_handle),
        ("with", binding.arguments.iter().any(|argument| argument.name.is_some())),
        ("then", binding.steps > 0),
        ("into", !binding.lists.is_empty()),
        ("dispose", binding.hook.is_some()),
    ];
    words.into_iter().filter_map(|(word, is_there)| is_there.then_some(word))
}

/// What none of the cases has. With `every_pair`, each kind must come with each word that it takes.
pub fn gaps(cases: impl Iterator<Item = Case>, every_pair: bool) -> BTreeSet<String> {
    let mut gaps: BTreeSet<String> = TEXTS.into_iter().chain(SHAPES.map(|shape| shape.0)).map(String::from).collect();
    gaps.extend(faults::FAULTS.map(|fault| format!("{fault:?}")));
    for (kind, words) in LANGUAGE {
        gaps.insert(kind.into());
        let words = words.split_whitespace().chain(["named"]);
        gaps.extend(words.map(|word| if every_pair { format!("{kind} + {word}") } else { word.into() }));
    }
    for case in cases {
        let (wiring, program) = (&Wiring::new(&case), script::program(&case));
        let text = program.source + &program.expected.join("\n");
        let mut found: Vec<String> = TEXTS.into_iter().filter(|part| text.contains(part)).map(String::from).collect();
        found.push(format!("{:?}", faults::plant(&case).0));
        for &root in &case.containers {
            let shapes = SHAPES.iter().filter(|shape| wiring.listed(root).any(|id| shape.1(wiring, root, id)));
            found.extend(shapes.map(|shape| shape.0.into()));
            // A word on an overridden binding does nothing, so it does not count.
            for id in wiring.live(root).into_iter().chain(case.all().filter(|&id| case[id].kind.is_need())) {
                let kind = case[id].kind.words();
                found.extend(words(&case[id]).flat_map(|word| [word.into(), format!("{kind} + {word}")]).chain([kind.into()]));
            }
        }
        gaps.retain(|gap| !found.contains(gap));
    }
    gaps
}
