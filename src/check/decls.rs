//! The checks that come before any lookup: names, keys, overrides, aliases and lists.
//!
//! The scope's type mentions their result. So when one fails, rustc takes the scope for an
//! erroneous type and keeps quiet about everything that follows from the mistake. `tests/ui/same_key.rs` pins it.

use super::key::{fingerprint, spelling};
use super::message::Message;
use super::repeats::{RENAME, check_met_by_name, check_repeated};
use crate::table::decl::{ASYNC, CONTESTED, Decl, EAGER, NAMED, NONE, OVERRIDE, PART, REPEATED, STORAGE, TRY};
use crate::table::decl::{has_lost_its_consumer, in_use, root_of};
use crate::table::kind::Kind;
use crate::table::list::alias_target;
use crate::table::text::mentions;

/// Well below the depth at which the trait solver gives up.
const MAX_DEPTH: u8 = 16;

/// Returns early with the message, as `?` would if a `const fn` could use it.
macro_rules! pass {
    ($check:expr) => {
        if let Some(message) = $check {
            return Some(message);
        }
    };
}

/// Checks what the tables alone can show. `BUCKETS` exceeds the number of records.
pub const fn check_decls<const BUCKETS: usize>(owner: &str, decls: &[Decl]) -> Option<Message> {
    let mut keys: [(u128, usize); BUCKETS] = [(0, NONE); BUCKETS];
    let mut parent: usize = NONE;
    // While compiling, a call costs as much as the rest of a turn, and so this loop has few. `.ci/counts` guards the cost.
    let (mut n, mut left): (usize, &[Decl]) = (0, decls);
    while let [decl, later @ ..] = left {
        if decl.depth > MAX_DEPTH {
            let message: Message = Message::new(&["partials are nested more than "]).number(MAX_DEPTH as usize);
            return Some(
                message
                    .and(&[" deep in `", owner, "`"])
                    .help(&["extend some of them side by side, and connect them with `needs`"]),
            );
        }
        if decl.depth == 0 && decl.namesake != NONE {
            pass!(check_namesake(owner, decls, n));
        }
        if decl.flags & (REPEATED | CONTESTED) != 0 {
            pass!(check_repeated(owner, decls, n));
        }
        if decl.depth == 0 && is_keyed(decl) {
            let key: u128 = fingerprint(decl);
            let mut bucket: usize = (key % BUCKETS as u128) as usize;
            while keys[bucket].1 != NONE {
                if keys[bucket].0 == key {
                    return Some(
                        same_key(owner, &decls[keys[bucket].1], decl)
                            .help(&["remove one, give one another type, or mark them `named` and pick them with `with(...)`"]),
                    );
                }
                bucket = (bucket + 1) % BUCKETS;
            }
            keys[bucket] = (key, n);
        }
        match decl.kind {
            Kind::Alias | Kind::SharedAlias if decl.is_live() => pass!(check_alias(owner, decls, n)),
            Kind::Parent if decl.is_live() && parent != NONE => {
                let message: Message = Message::new(&["`", owner, "` has two parents: "]).binding(&decls[parent]);
                return Some(message.and(&[" and "]).binding(decl).help(&["keep one, and make the other a `shared input`"]));
            }
            Kind::Parent if decl.is_live() => {
                if !decl.detail.is_empty() {
                    pass!(check_heir(owner, decls));
                }
                parent = n;
            }
            Kind::Needs | Kind::NeedsArc | Kind::NeedsRc | Kind::NeedsList | Kind::NeedsArcList | Kind::NeedsRcList
                if decl.namesake != NONE && decls[decl.namesake].flags & REPEATED != 0 =>
            {
                pass!(check_met_by_name(owner, decls, n));
            }
            Kind::Results if !decl.detail.is_empty() => {
                let message: Message =
                    Message::new(&["the pattern with `", decls[n + 1].name, "` in `", owner, "` has a visibility"]);
                return Some(message.help(&["put it before each part that should have it"]));
            }
            _ => {}
        }
        if let [_, ..] = decl.lists {
            pass!(check_lists(owner, decls, n));
        }
        left = later;
        n += 1;
    }
    None
}

/// Whether the record is a row of the table of keys. An override is reached through the binding
/// that it replaces, if there is one.
#[inline]
pub(super) const fn is_keyed(decl: &Decl) -> bool {
    decl.flags & NAMED == 0
        && decl.namesake == NONE
        && !matches!(decl.kind, Kind::Section | Kind::Run | Kind::Omit | Kind::Rest | Kind::Results)
}

#[inline]
pub(super) const fn with_key(message: Message, decl: &Decl) -> Message {
    message.and(&["`"]).and(&spelling(decl)).and(&["`"])
}

#[inline]
pub(super) const fn same_key(owner: &str, first: &Decl, second: &Decl) -> Message {
    let message: Message = Message::new(&["two bindings in `", owner, "` have one key: "]).binding(first);
    with_key(message.and(&[" and "]).binding(second).and(&[" are both injected as "]), second)
}

#[inline]
const fn check_override(owner: &str, replaced: &Decl, decl: &Decl) -> Option<Message> {
    let help: [&str; 3] = if decl.kind.moves() && !replaced.kind.moves() {
        ["that binding may be asked for many times: make the override `", replaced.kind.words(), "` too"]
    } else if matches!(decl.kind, Kind::Run) != matches!(replaced.kind, Kind::Run) {
        ["only a `run` step replaces a step; to leave `", decl.name, "` out, use `omit`"]
    } else if replaced.kind.is_counted() && !decl.kind.is_cloned() {
        ["that binding is also lent as a reference: make the override `", replaced.kind.words(), "`, `shared` or `shared input`"]
    } else {
        return None;
    };
    let word: &str = if matches!(decl.kind, Kind::MoveInput) { "move" } else { decl.kind.words() };
    let message: Message = Message::new(&["the override `", decl.name, "` in `", owner, "` is `", word]);
    Some(message.and(&["`, unlike the binding that it replaces"]).help(&help))
}

#[inline]
const fn check_namesake(owner: &str, decls: &[Decl], n: usize) -> Option<Message> {
    let decl: &Decl = &decls[n];
    if decl.has(STORAGE) {
        check_storage_name(decls, n)
    } else if decl.has(OVERRIDE) {
        check_override(owner, &decls[decl.namesake], decl)
    } else {
        None
    }
}

/// Storage may have the name of other storage that has lost its consumer.
#[inline]
const fn check_storage_name(decls: &[Decl], n: usize) -> Option<Message> {
    let mut previous: usize = n - 1;
    while decls[previous].replacement != n {
        previous -= 1;
    }
    if decls[previous].has(STORAGE) && has_lost_its_consumer(decls, previous) {
        return None;
    }
    let message: Message = Message::new(&["`", decls[n].name, "` is bound both here and in the partial `"]);
    Some(
        message
            .and(&[decls[previous].origin, "`"])
            .help(&["rename it, or override or omit the binding that takes the partial's"]),
    )
}

/// Beside an `inherit parent`, an override that shadows it would be a second row with one key.
#[inline]
const fn check_heir(owner: &str, mut decls: &[Decl]) -> Option<Message> {
    while let [decl, later @ ..] = decls {
        if decl.has(OVERRIDE) && is_keyed(decl) {
            let message: Message = Message::new(&["`", decl.name, "` in `", owner, "` shadows the parent's "]);
            return Some(
                with_key(message, decl)
                    .and(&[", but `inherit parent` inherits every key"])
                    .help(&["write `named` for `override`, or write `parent` and an `inherit` line for each key"]),
            );
        }
        decls = later;
    }
    None
}

#[inline]
const fn about_alias(owner: &str, alias: &Decl) -> Message {
    Message::new(&["the alias "]).binding(alias).and(&[" in `", owner, "` names `", alias.detail, "`"])
}

#[inline]
const fn check_alias(owner: &str, decls: &[Decl], n: usize) -> Option<Message> {
    let (alias, target): (&Decl, usize) = (&decls[n], alias_target(decls, n));
    if target == NONE {
        return Some(
            about_alias(owner, alias)
                .and(&[", but no binding has that name"])
                .help(&["after `=`, an alias has the name of a binding, not a constructor or a need"]),
        );
    }
    if alias.is_own() && decls[target].has(REPEATED) {
        return Some(about_alias(owner, alias).and(&[", which two partials have"]).help(&[RENAME]));
    }
    let help: &str = match (alias.kind, decls[target].kind) {
        (Kind::Alias, Kind::Singleton | Kind::Input | Kind::Alias | Kind::Const | Kind::Inherit | Kind::Parent)
        | (Kind::SharedAlias, Kind::SharedAlias | Kind::Const | Kind::Inherit) => return None,
        (Kind::SharedAlias, kind) if kind.is_cloned() => return None,
        (Kind::Alias, kind) if kind.is_cloned() || matches!(kind, Kind::SharedAlias) => {
            "write `shared alias`, with a type such as `Rc<dyn Trait>`"
        }
        (_, Kind::Omit) => return Some(about_alias(owner, alias).and(&[", which is omitted"]).help(&["omit the alias too"])),
        (Kind::SharedAlias, Kind::Singleton | Kind::Input | Kind::Alias | Kind::Parent) => "write `alias` without `shared`",
        _ => "an alias is one more key for one instance: name a singleton or an input",
    };
    Some(about_alias(owner, alias).and(&[", whose kind is `", decls[target].kind.words(), "`"]).help(&[help]))
}

#[inline]
const fn check_lists(owner: &str, decls: &[Decl], n: usize) -> Option<Message> {
    let mut lists: &[usize] = decls[n].lists;
    while let [list, rest @ ..] = lists {
        if *list != NONE {
            // A list that is overridden by another kind of binding has no use for members.
            let first: &Decl = &decls[root_of(decls, *list + decls[n].offset)];
            let member: &Decl = &decls[in_use(decls, n)];
            let help: &str = if !first.kind.is_list() {
                "`into` takes the name of a binding such as `list hooks: dyn Hook;`"
            } else if first.kind.is_counted_list()
                && !member.kind.is_cloned()
                && !matches!(member.kind, Kind::Inherit | Kind::Const | Kind::Omit)
            {
                "its members are clones of pointers: make this binding `arc`, `rc` or `shared`"
            } else {
                ""
            };
            if !help.is_empty() {
                let message: Message = Message::new(&["`", member.name, "` in `", owner, "` goes into `", first.name, "`, "]);
                let what: [&str; 3] = if first.kind.is_list() {
                    ["whose kind is `", first.kind.words(), "`"]
                } else {
                    ["which is not a list", "", ""]
                };
                return Some(message.and(&what).help(&[help]));
            }
        }
        lists = rest;
    }
    None
}

/// Checks a declaration without a lifetime. Where a type lacks one, rustc suggests ours, and this says what to do next.
#[inline]
pub const fn check_unborrowed(owner: &str, mut decls: &[Decl]) -> Option<Message> {
    while let [decl, later @ ..] = decls {
        let is_stored: bool =
            decl.kind.is_kept() || decl.kind.is_counted() || matches!(decl.kind, Kind::Input | Kind::SharedInput | Kind::Parent);
        if decl.is_own() && is_stored && mentions(decl.ty, "'this") {
            let message: Message = Message::new(&[]).binding(decl).and(&[" borrows, but `", owner, "` has no lifetime"]);
            return Some(message.help(&["write the header as `struct ", owner, "<'a>`, and `'a` for `'this`"]));
        }
        decls = later;
    }
    None
}

/// Checks that nothing in a container with `Drop` borrows from it. `lifetime` is that of `&self`.
#[inline]
pub const fn check_drop(owner: &str, lifetime: &str, decls: &[Decl], is_eager: bool) -> Option<Message> {
    let mut n: usize = 0;
    while n < decls.len() {
        let decl: &Decl = &decls[n];
        let lifetime: &str = if decl.is_own() { lifetime } else { decl.lifetime };
        let borrows: bool = match decl.kind {
            Kind::List | Kind::Deferred => true,
            Kind::Move | Kind::MoveInput if is_eager => false,
            Kind::Move if !decl.has(EAGER | TRY | ASYNC | PART) => false,
            Kind::Mut if !is_eager => true,
            Kind::Input | Kind::SharedInput | Kind::MoveInput | Kind::Parent | Kind::Move | Kind::Mut => {
                mentions(decl.ty, lifetime)
            }
            kind => (kind.is_kept() || kind.is_counted()) && mentions(decl.ty, lifetime),
        };
        if borrows && decl.is_live() {
            let message: Message = Message::new(&["`", owner, "` cannot be `Drop`, because "]).binding(decl);
            return Some(message.and(&[" borrows from it, and a value with a destructor cannot lend to itself"]).help(&[
                "share by `rc` or `arc`, give what it borrows from outside a second lifetime, ",
                "or remove `Drop` and close things with `dispose` hooks",
            ]));
        }
        n += 1;
    }
    None
}
