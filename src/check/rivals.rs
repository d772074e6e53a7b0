//! Keys that a partial or a parent has too.

use super::decls::{is_keyed, same_key, with_key};
use super::message::Message;
use super::repeats::other_arguments;
use crate::table::decl::{Decl, NONE, OVERRIDE, TWIN};
use crate::table::kind::Kind;

/// What the probes found for one record: a binding with its key in a partial that is listed
/// earlier, with that partial's name, and whether the parent has the key. For a twin, the second is whether its
/// partial has other arguments than the original's.
pub type Rivals = (Option<(&'static str, &'static Decl)>, bool);

pub const NO_RIVALS: Rivals = (None, false);

/// Checks keys against other sources. `rivals` has an entry for each record from number `first` on.
/// For a child, `yielded` says of each record whether its parent lets it have the key without `override`.
#[inline]
pub const fn check_rivals(owner: &str, decls: &[Decl], first: usize, rivals: &[Rivals], yielded: &[usize]) -> Option<Message> {
    let (mut n, is_child): (usize, bool) = (0, !yielded.is_empty());
    while n < rivals.len() {
        let decl: &Decl = &decls[first + n];
        let shadows: bool = decl.has(OVERRIDE) && decl.namesake == NONE;
        match rivals[n] {
            (_, true) if decl.has(TWIN) => return Some(other_arguments(owner, decls, decl)),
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
            (_, true) if is_child && yielded[first + n] != NONE => {}
            (_, true) if decl.kind.inherits() && decl.kind.is_list() && is_keyed(decl) && has_open_parent(decls) => {
                let message: Message =
                    Message::new(&[]).binding(decl).and(&[" in `", owner, "` adds to a list that its parent only passes on"]);
                return Some(
                    message
                        .help(&["give the parent the same `inherit` line, or write `parent` and an `inherit` line for each key"]),
                );
            }
            (_, true)
                if is_keyed(decl)
                    && decl.is_live()
                    && !shadows
                    && !decl.kind.inherits()
                    && !matches!(decl.kind, Kind::Parent) =>
            {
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

#[inline]
const fn has_open_parent(mut decls: &[Decl]) -> bool {
    while let [decl, later @ ..] = decls {
        if matches!(decl.kind, Kind::Parent) && !decl.detail.is_empty() {
            return true;
        }
        decls = later;
    }
    false
}
