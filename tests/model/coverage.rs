//! What the cases really contain, so that the generator cannot quietly stop making something.

use std::collections::BTreeSet;

use crate::case::{Binding, Case, Family, Header, Id, Kind, Unit};
use crate::entry::{self, Entry, Expression};
use crate::forms::FORMS;
use crate::wiring::Wiring;
use crate::{faults, order, script};

/// Each kind with the words and clauses that it takes, as the manual has them.
const LANGUAGE: [(&str, &str); 22] = [
    ("singleton", "named override eager try async as with expression call storage then after into dispose part"),
    ("shared", "named override eager try async as with expression call storage then after into dispose part"),
    ("arc", "named override eager try async as with expression call storage then after into dispose part"),
    ("move", "named override eager try async as with expression call storage then after part"),
    ("mut", "named override eager try async as with expression call storage then after part"),
    ("transient", "named override as with expression call then after"),
    ("pattern", "eager try async with expression call storage then after"),
    ("run", "override try async with expression call storage after"),
    ("const", "named override as into"),
    ("input", "named override as into dispose"),
    ("shared input", "named override as into dispose"),
    ("move input", "named override as"),
    ("alias", "named override into"),
    ("shared alias", "named override"),
    ("list", "named override"),
    ("arc list", "named override"),
    ("deferred", "named override as with"),
    ("inherit", "named override into"),
    ("parent", "named"),
    ("needs", "named"),
    ("needs list", "named"),
    ("needs arc list", "named"),
];

/// Text that some program must have in it, or must print.
const TEXTS: &[&str] = &[
    "singleton ",
    "#[cfg(any())]",
    "#[cfg(all())]",
    "#[cfg_attr(",
    "r#",
    "dispose(async ",
    "with(_, ",
    "dispose(try try_close",
    "dispose(try async ",
    "{ BRACED }",
    "&Copied::<0>",
    "impl Local<",
    "(BRACED)",
    ", BRACED",
    "::<(), 7>::open",
    "::<Vec<Option<u8>>",
    ": self::Bundle",
    "build slot",
    "] as [Slot<",
    "impl Parts",
    ", ..)",
    ", .. }",
    " rc ",
    " arc ",
    "T: Copy + 'static, const",
    ".into_started()",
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
    "then 0 of the parts",
    "shutdown: clean",
    "shutdown: `",
    "\ndrop ",
    "not dropped: 0",
    "panic_at(",
    "It starts again.",
    "\"]); drop(app",
];

/// Names a shape, and tells whether a binding has it in a container.
type Shape = (&'static str, fn(&Wiring, usize, Id) -> bool);

const SHAPES: &[Shape] = &[
    ("a partial in a partial", |wiring, root, id| wiring.case.host(id.unit).is_some_and(|host| host != root)),
    ("a second partial", |wiring, root, id| wiring.case.units[root].extends.get(1) == Some(&id.unit)),
    ("an input of a partial", |wiring, root, id| id.unit != root && wiring.case[id].kind == Kind::Input),
    ("a parent in a partial", |wiring, root, id| id.unit != root && wiring.case[id].kind == Kind::Parent),
    ("an override in a partial", |wiring, root, id| id.unit != root && wiring.case[id].overrides),
    ("an override of an override", |wiring, root, id| wiring.case[id].overrides && wiring.answer(root, id) != id),
    ("an override of the parent", |wiring, root, id| wiring.case[id].overrides && wiring.visible(root).any(|other| other == id)),
    ("an overridden hook", |wiring, root, id| wiring.case[id].hook.is_some() && wiring.answer(root, id) != id),
    ("an overridden member", |wiring, root, id| !wiring.case[id].lists.is_empty() && wiring.answer(root, id) != id),
    ("an overridden part", |wiring, root, id| wiring.case[id].part && wiring.answer(root, id) != id),
    ("a part that overrides", |wiring, _, id| wiring.case[id].part && wiring.case[id].overrides),
    ("a pattern that is gone", |wiring, root, id| wiring.case[id].kind == Kind::Whole && !wiring.live(root).contains(&id)),
    ("an overridden `arc`", |wiring, root, id| wiring.case[id].kind == Kind::Arc && wiring.answer(root, id) != id),
    ("an `arc` that is lent", |wiring, _, id| {
        let is_arc = |given: Id| wiring.case[given].kind == Kind::Arc;
        wiring.case[id]
            .arguments()
            .iter()
            .any(|argument| argument.key.lent && wiring.argument(id.unit, argument).is_some_and(is_arc))
    }),
    ("an `arc list` with a member", |wiring, root, id| {
        wiring.case[id].kind == Kind::ArcList && !wiring.members(root, id).is_empty()
    }),
    ("a consumed `mut`", |wiring, root, id| takes(wiring, id, |given| wiring.case[wiring.answer(root, given)].kind == Kind::Mut)),
    ("`after` a moved value", |wiring, root, id| wiring.after(root, id).iter().any(|&id| wiring.case[id].kind.moves())),
    ("`after` a step", |wiring, root, id| wiring.after(root, id).iter().any(|&id| wiring.case[id].kind == Kind::Run)),
    ("a step of a partial", |wiring, root, id| id.unit != root && wiring.case[id].kind == Kind::Run),
    ("`omit` in a partial", |wiring, root, id| id.unit != root && wiring.case[id].kind == Kind::Omit),
    ("an omitted input", |wiring, root, id| wiring.case[id].kind.is_input() && wiring.is_omitted(root, id)),
    ("an omitted member", |wiring, root, id| !wiring.case[id].lists.is_empty() && wiring.is_omitted(root, id)),
    ("an omitted need", |wiring, _, id| met_by(wiring, id, |provider| wiring.case[provider].kind == Kind::Omit)),
    ("an owned parent", |wiring, root, id| wiring.case.units[root].owns_parent && wiring.case[id].kind == Kind::Inherit),
    ("`Drop` with a partial", |wiring, root, id| wiring.case.units[root].drops && id.unit != root),
    ("`Eager` with a partial", |wiring, root, id| wiring.case.units[root].eager && id.unit != root),
    ("an `Eager` child", |wiring, root, id| wiring.case.units[root].eager && wiring.case[id].kind == Kind::Inherit),
    ("`Eager` and `'static`", |wiring, root, _| {
        wiring.case.units[root].eager && wiring.case.units[root].header == Header::Static
    }),
    ("`Eager` and `Drop`", |wiring, root, _| wiring.case.units[root].eager && wiring.case.units[root].drops),
    ("an override that starts earlier than it is written", |wiring, root, _| {
        let is_marked = |id: &Id| order::is_marked(wiring, root, *id);
        !wiring.placed(root).into_iter().filter(is_marked).eq(wiring.live(root).into_iter().filter(is_marked))
    }),
    ("a start that is not in listed order", |wiring, root, _| {
        let is_marked = |id: &Id| wiring.case[*id].is_marked();
        !order::start(wiring, root).into_iter().filter(is_marked).eq(wiring.placed(root).into_iter().filter(is_marked))
    }),
    ("a singleton that a deferred handle keeps out of a start", |wiring, root, id| {
        let (case, plan) = (wiring.case, order::start(wiring, root));
        let is_lazy = |target: &Id| case[*target].kind == Kind::Singleton && !plan.contains(target);
        let defers = |given: Id| case[given].kind == Kind::Deferred && wiring.dependencies(root, given).iter().any(is_lazy);
        let idle = case[id].arguments().into_iter().filter(|taken| !taken.used);
        plan.contains(&id)
            && idle.filter_map(|taken| wiring.argument(id.unit, taken)).any(|given| defers(wiring.answer(root, given)))
    }),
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
    ("a key through `inherit parent`", |wiring, _, id| takes(wiring, id, |given| wiring.case[given].passes_on)),
    ("a need that `inherit parent` meets", |wiring, _, id| met_by(wiring, id, |provider| wiring.case[provider].passes_on)),
    ("a key that `inherit parent` passes to a grandchild", |wiring, root, id| {
        let binding = &wiring.case[id];
        let taken = binding.arguments().into_iter().map(|taken| taken.key).filter(|_| wiring.open_parent(root).is_some());
        let mut keys = taken.chain((binding.kind == Kind::Inherit).then_some(binding.key));
        keys.any(|key| {
            wiring.parent(root).and_then(|parent| wiring.by_key(parent, key)).is_some_and(|id| wiring.case[id].passes_on)
        })
    }),
    ("a wired call in a call", |wiring, _, id| nested(wiring, id, |entry| matches!(entry, Entry::Call(_)) && !entry.is_plain())),
    ("a plain call in a wired call", |wiring, _, id| {
        nested(wiring, id, |entry| matches!(entry, Entry::Call(_)) && entry.is_plain())
    }),
    ("a constant in a wired call", |wiring, _, id| {
        nested(wiring, id, |entry| matches!(entry, Entry::Expression(Expression::Constant)))
    }),
    ("a name in a call", |wiring, _, id| {
        nested(wiring, id, |entry| matches!(entry, Entry::Argument(taken) if taken.name.is_some()))
    }),
    ("a moved value in a call", |wiring, _, id| {
        let moves = |taken| wiring.argument(id.unit, taken).is_some_and(|given| wiring.case[given].kind.moves());
        entry::calls(&wiring.case[id].entries).iter().flat_map(|call| entry::arguments(&call.entries)).any(moves)
    }),
    ("more than 16 dependencies", |wiring, _, id| wiring.case[id].arguments().len() > 16),
    ("storage that takes something", |wiring, _, id| wiring.case[id].is_storage() && !wiring.case[id].entries.is_empty()),
    ("storage as an array", |wiring, _, id| declares(wiring, id, Family::Array)),
    ("storage as a slice", |wiring, _, id| declares(wiring, id, Family::Slots)),
    ("storage twice in a clause", |wiring, _, id| wiring.case.inlined(id).count() > 1),
    ("overridden storage", |wiring, root, id| wiring.case[id].is_storage() && is_overridden(wiring, root, id)),
    ("omitted storage", |wiring, root, id| wiring.case[id].is_storage() && wiring.is_omitted(root, id)),
    ("storage that leaves with its consumer", |wiring, root, id| is_orphan(wiring, root, id) && !wiring.live(root).contains(&id)),
    ("storage that outlasts its consumer", |wiring, root, id| is_orphan(wiring, root, id) && wiring.live(root).contains(&id)),
    ("a filled array on a line of its own", |wiring, _, id| wiring.case[id].is_filled() && !wiring.case[id].inline),
    ("`move` before an input's parts", |wiring, _, id| wiring.case[id].unpacks && wiring.case[id].moves_parts),
    ("`move` among a pattern's words", |wiring, _, id| wiring.case[id].moves_parts && wiring.case[id].is_marked()),
    ("a named input taken apart", |wiring, _, id| is_unpacked(wiring, id) && wiring.case[id].named),
    ("an override taken apart", |wiring, _, id| is_unpacked(wiring, id) && wiring.case[id].overrides),
    ("an overridden input taken apart", |wiring, root, id| is_unpacked(wiring, id) && is_overridden(wiring, root, id)),
];

/// Names a place for a shorthand, and tells whether a unit in a container is one.
type Place = (&'static str, fn(&Unit, &Unit) -> bool);

const PLACES: [Place; 5] = [
    ("a lazy container", |_, container| !container.eager),
    ("an `Eager` container", |_, container| container.eager),
    ("a `Sync` container", |_, container| container.sync),
    ("a child", |_, container| container.level > 0),
    ("a partial", |unit, _| unit.partial),
];

/// Whether a wired call of the binding has such an entry.
fn nested(wiring: &Wiring, id: Id, suits: impl Fn(&Entry) -> bool) -> bool {
    let calls = entry::calls(&wiring.case[id].entries);
    calls.iter().any(|call| !entry::arguments(&call.entries).is_empty() && call.entries.iter().any(&suits))
}

fn declares(wiring: &Wiring, id: Id, family: Family) -> bool {
    wiring.case[id].arguments().iter().any(|taken| taken.declares && taken.key.family == family)
}

fn is_unpacked(wiring: &Wiring, id: Id) -> bool {
    wiring.case[id].inline && wiring.case[id].kind == Kind::MoveInput
}

fn is_overridden(wiring: &Wiring, root: usize, id: Id) -> bool {
    wiring.answer(root, id) != id && !wiring.is_omitted(root, id)
}

/// Whether it is storage that the host leaves alone, though the line that declares it is gone.
fn is_orphan(wiring: &Wiring, root: usize, id: Id) -> bool {
    let declares = |owner: &Id| wiring.case.inlined(*owner).any(|storage| storage == id);
    wiring.case[id].is_storage() && wiring.answer(root, id) == id && !wiring.live(root).iter().any(declares)
}

fn takes(wiring: &Wiring, id: Id, suits: impl Fn(Id) -> bool) -> bool {
    wiring.case[id].arguments().iter().filter_map(|argument| wiring.argument(id.unit, argument)).any(suits)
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
        ("with", !binding.unpacks && binding.arguments().iter().any(|argument| argument.name.is_some())),
        ("expression", binding.entries.iter().any(Entry::is_plain)),
        ("call", binding.has_wired_call()),
        ("storage", binding.arguments().iter().any(|argument| argument.declares)),
        ("then", binding.steps > 0),
        ("after", !binding.after.is_empty()),
        ("part", binding.part),
        ("into", !binding.lists.is_empty()),
        ("dispose", binding.hook.is_some()),
    ];
    words.into_iter().filter_map(|(word, is_there)| is_there.then_some(word))
}

/// What none of the cases has. With `every_pair`, each kind must come with each word that it takes.
pub fn gaps(cases: impl Iterator<Item = Case>, every_pair: bool) -> BTreeSet<String> {
    let mut gaps: BTreeSet<String> = TEXTS.iter().copied().chain(SHAPES.iter().map(|shape| shape.0)).map(String::from).collect();
    gaps.extend(faults::FAULTS.map(|fault| format!("{fault:?}")));
    gaps.extend(faults::THROUGH.map(|(fault, form)| format!("{fault:?} through {form:?}")));
    gaps.extend(FORMS.iter().flat_map(|form| PLACES.map(|place| format!("{form:?} in {}", place.0))));
    for (kind, words) in LANGUAGE {
        gaps.insert(kind.into());
        gaps.extend(words.split(' ').map(|word| if every_pair { format!("{kind} + {word}") } else { word.into() }));
    }
    for case in cases {
        let (wiring, program) = (&Wiring::new(&case), script::program(&case));
        let text = program.source + &program.expected.join("\n");
        let mut found: Vec<String> = TEXTS.iter().copied().filter(|part| text.contains(part)).map(String::from).collect();
        let (fault, faulty) = faults::plant(&case);
        found.push(format!("{fault:?}"));
        found.extend(FORMS.iter().filter(|form| form.is_at_fault(&faulty)).map(|form| format!("{fault:?} through {form:?}")));
        for &root in &case.containers {
            let shapes = SHAPES.iter().filter(|shape| wiring.listed(root).any(|id| shape.1(wiring, root, id)));
            found.extend(shapes.map(|shape| shape.0.into()));
            // A word on an overridden binding does nothing, so it does not count.
            for id in wiring.live(root).into_iter().chain(case.all().filter(|&id| case[id].kind.is_need())) {
                let kind = case[id].kind.words();
                found.extend(words(&case[id]).flat_map(|word| [word.into(), format!("{kind} + {word}")]).chain([kind.into()]));
                for form in FORMS.iter().filter(|form| form.is_in(&case, id)) {
                    let places = PLACES.iter().filter(|place| place.1(&case.units[id.unit], &case.units[root]));
                    found.extend(places.map(|place| format!("{form:?} in {}", place.0)));
                }
            }
        }
        gaps.retain(|gap| !found.contains(gap));
    }
    gaps
}
