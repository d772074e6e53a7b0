//! The checks that come before any lookup: names, keys, overrides, aliases and lists.
//!
//! The scope's type mentions their result. So when one fails, rustc takes the scope for an
//! erroneous type and keeps quiet about everything that follows from the mistake.

use super::key::{fingerprint, spelling};
use super::list::alias_target;
use super::message::Message;
use super::table::{Decl, Kind, NAMED, NONE, OVERRIDE};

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
    let mut n: usize = 0;
    while n < decls.len() {
        let decl: &Decl = &decls[n];
        if decl.depth > MAX_DEPTH {
            let message: Message = Message::new(&["partials are nested more than "]).number(MAX_DEPTH as usize);
            return Some(
                message
                    .and(&[" deep in `", owner, "`"])
                    .help(&["extend some of them side by side, and connect them with `needs`"]),
            );
        }
        if decl.namesake != NONE {
            pass!(check_namesake(owner, decls, decl));
        }
        if decl.is_own() && is_keyed(decl) {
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
            Kind::Parent if decl.is_live() => parent = n,
            _ => {}
        }
        if !decl.lists.is_empty() {
            pass!(check_lists(owner, decls, decl));
        }
        n += 1;
    }
    None
}

/// Whether the record is a row of the table of keys. An override is reached through the binding
/// that it replaces, if there is one.
#[inline]
const fn is_keyed(decl: &Decl) -> bool {
    !decl.has(NAMED) && decl.namesake == NONE && !matches!(decl.kind, Kind::Section)
}

#[inline]
const fn with_key(message: Message, decl: &Decl) -> Message {
    message.and(&["`"]).and(&spelling(decl)).and(&["`"])
}

#[inline]
const fn same_key(owner: &str, first: &Decl, second: &Decl) -> Message {
    let message: Message = Message::new(&["two bindings in `", owner, "` have one key: "]).binding(first);
    with_key(message.and(&[" and "]).binding(second).and(&[" are both injected as "]), second)
}

#[inline]
const fn check_namesake(owner: &str, decls: &[Decl], decl: &Decl) -> Option<Message> {
    let first: &Decl = &decls[decl.namesake];
    if decl.has(OVERRIDE) && (decl.is_own() || decl.section == first.section) {
        if decl.kind.moves() && !first.kind.moves() {
            let message: Message =
                Message::new(&["the override `", decl.name, "` in `", owner, "` is `move`, unlike the binding that it replaces"]);
            return Some(message.help(&[
                "that binding may be asked for many times: make the override `",
                first.kind.words(),
                "` too",
            ]));
        }
        return None;
    }
    let (one, other): (&str, &str) = (decls[first.section].name, decls[decl.section].name);
    Some(if super::message::same_text(first.origin, decl.origin) {
        Message::new(&[
            "the partial `",
            decl.origin,
            "` arrives twice in `",
            owner,
            "`: through `",
            one,
            "` and through `",
            other,
            "`",
        ])
        .help(&["extend it once, and let the other partial state what it uses with `needs`"])
    } else {
        Message::new(&[
            "two partials of `",
            owner,
            "` have a binding named `",
            decl.name,
            "`: `",
            first.origin,
            "` and `",
            decl.origin,
            "`",
        ])
        .help(&["rename one of the bindings, or turn one into a `needs` line"])
    })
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
    let help: &str = match (alias.kind, decls[target].kind) {
        (Kind::Alias, Kind::Singleton | Kind::Input | Kind::Alias | Kind::Const | Kind::Inherit | Kind::Parent)
        | (Kind::SharedAlias, Kind::Shared | Kind::SharedInput | Kind::SharedAlias | Kind::Const | Kind::Inherit) => return None,
        (Kind::Alias, Kind::Shared | Kind::SharedInput | Kind::SharedAlias) => {
            "write `shared alias`, with a type such as `Rc<dyn Trait>`"
        }
        (Kind::SharedAlias, Kind::Singleton | Kind::Input | Kind::Alias | Kind::Parent) => "write `alias` without `shared`",
        _ => "an alias is one more key for one instance: name a singleton or an input",
    };
    Some(about_alias(owner, alias).and(&[", whose kind is `", decls[target].kind.words(), "`"]).help(&[help]))
}

#[inline]
const fn check_lists(owner: &str, decls: &[Decl], member: &Decl) -> Option<Message> {
    let mut lists: &[usize] = member.lists;
    while let [list, rest @ ..] = lists {
        if *list != NONE && member.is_own() {
            // A list that is overridden by another kind of binding has no use for members.
            let named: &Decl = &decls[*list];
            let first: &Decl = if named.namesake == NONE { named } else { &decls[named.namesake] };
            if !matches!(first.kind, Kind::List | Kind::NeedsList) {
                let message: Message =
                    Message::new(&["`", member.name, "` in `", owner, "` goes into `", named.name, "`, which is not a list"]);
                return Some(message.help(&["`into` takes the name of a binding such as `list hooks: dyn Hook;`"]));
            }
        }
        lists = rest;
    }
    None
}

/// What the probes found for one record: a binding with its key in a partial that is listed
/// earlier, with that partial's name, and whether the parent has the key.
pub type Rivals = (Option<(&'static str, &'static Decl)>, bool);

pub const NO_RIVALS: Rivals = (None, false);

/// Checks keys against other sources. `rivals` has an entry for each record, or is empty.
#[inline]
pub const fn check_rivals(owner: &str, decls: &[Decl], rivals: &[Rivals], is_child: bool) -> Option<Message> {
    let mut n: usize = 0;
    while n < rivals.len() {
        let decl: &Decl = &decls[n];
        let shadows: bool = decl.has(OVERRIDE) && decl.namesake == NONE;
        match rivals[n] {
            (Some((partial, rival)), _) if is_keyed(decl) => {
                let message: Message = same_key(owner, &Decl { origin: rival.origin_in(partial), ..*rival }, decl);
                return Some(if decl.is_own() {
                    message.help(&[
                        "to replace the partial's binding, write `override ",
                        rival.name,
                        ": ...`; to have both, mark yours `named`",
                    ])
                } else {
                    message.help(&["turn one into a `needs` line, give one another type, or mark one `named`"])
                });
            }
            (_, true) if is_keyed(decl) && decl.is_live() && !shadows && !matches!(decl.kind, Kind::Inherit | Kind::Parent) => {
                let message: Message = Message::new(&[]).binding(decl).and(&[" in `", owner, "` shadows the parent's "]);
                return Some(with_key(message, decl).help(&[
                    "write `override ",
                    decl.name,
                    ": ...` to shadow it on purpose, `inherit` to use the parent's, or `named` to have both",
                ]));
            }
            (_, false) if shadows && is_child => {
                let message: Message = Message::new(&[
                    "`",
                    decl.name,
                    "` in `",
                    owner,
                    "` overrides nothing: no partial has a binding of that name, and the parent has no ",
                ]);
                return Some(with_key(message, decl).help(&["give it the key that it should shadow, or remove `override`"]));
            }
            _ => {}
        }
        n += 1;
    }
    None
}
