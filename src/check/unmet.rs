//! A need that nothing meets is a mistake only while something takes it.

use super::key::spelling;
use super::message::Message;
use crate::table::decl::{Decl, NAMED, NONE, front_of};
use crate::table::edges::Records;
use crate::table::text::same_text;

/// Checks need `n`, which is unmet. With `needs ..`, a partial leaves it to its host, and a container to `replace`.
#[inline]
pub(super) const fn check_unmet(records: &Records, n: usize, is_container: bool) -> Option<Message> {
    let (owner, need): (&str, &Decl) = (records.name, &records.decls[n]);
    if records.is_open() && !(is_container && need.has(NAMED)) {
        return None;
    }
    let user: usize = records.next_user(n, need.offset);
    if user == NONE {
        return None;
    }
    let user: &str = records.decls[if front_of(records.decls, user) == NONE { user } else { front_of(records.decls, user) }].name;
    if need.has(NAMED) || need.kind.is_list() {
        let message: Message = Message::new(&["missing binding: the partial `", need.origin, "` needs a binding named `"]);
        return Some(message.and(&[need.name, "`"]).help(&[
            "bind `",
            need.name,
            "` in `",
            owner,
            "`, or override or omit `",
            user,
            "`, which uses it",
        ]));
    }
    let message: Message = Message::new(&["missing binding: `", need.origin, "` needs `"])
        .and(&spelling(need))
        .and(&["`, which `", owner, "` does not provide"])
        .help(&["add a binding for it, or override or omit `", user, "`, which takes it"]);
    let mut left: &[Decl] = records.decls;
    while let [decl, later @ ..] = left {
        if decl.kind.is_binding() && decl.is_live() && !decl.has(NAMED) && same_text(decl.name, need.name) {
            return Some(message.and(&["\nnote: "]).binding(decl).and(&[" is injected as `"]).and(&spelling(decl)).and(&["`"]));
        }
        left = later;
    }
    Some(message)
}
