//! What may not be done with a name that several partials have.

use super::message::Message;
use crate::table::decl::{CONTESTED, Decl, NONE, REPEATED, TWIN, VISIBLE};
use crate::table::repeats::next_of_name;

pub(super) const RENAME: &str = "rename one of the bindings, or turn one into a `needs` line";

#[inline]
const fn same_name(owner: &str, first: &Decl, second: &Decl) -> Message {
    Message::new(&["two partials of `", owner, "` have a binding named `", first.name, "`: `"]).and(&[
        first.origin,
        "` and `",
        second.origin,
        "`",
    ])
}

/// Checks a record that is repeated or contested.
#[inline]
pub(super) const fn check_repeated(owner: &str, decls: &[Decl], n: usize) -> Option<Message> {
    let decl: &Decl = &decls[n];
    if !decl.is_live() {
        return None;
    }
    let other: usize = next_of_name(decls, n, REPEATED | VISIBLE, n + 1);
    if decl.has(VISIBLE) && other != NONE {
        return Some(same_name(owner, decl, &decls[other]).help(&["remove the visibility from one of them, or rename it"]));
    }
    if !decl.has(CONTESTED) {
        return None;
    }
    let mut loser: usize = n - 1;
    while decls[loser].replacement != n || decls[loser].has(TWIN) {
        loser -= 1;
    }
    if decl.has(REPEATED) {
        return Some(same_name(owner, &decls[loser], decl).help(&[RENAME]));
    }
    let message: Message = Message::new(&["`", decl.name, "` arrives twice in `", owner, "`, and both `", decls[loser].origin]);
    Some(message.and(&["` and `", decl.origin, "` replace it"]).help(&["override or omit it in `", owner, "`, which decides"]))
}

/// A need that is met by its name must not have two bindings to choose from.
#[inline]
pub(super) const fn check_met_by_name(owner: &str, decls: &[Decl], n: usize) -> Option<Message> {
    let (need, first): (&Decl, usize) = (&decls[n], decls[n].namesake);
    let second: usize = next_of_name(decls, first, REPEATED, first + 1);
    if decls[first].section == need.section || !decls[first].has(REPEATED) || second == NONE {
        return None;
    }
    let message: Message = same_name(owner, &decls[first], &decls[second]);
    Some(message.and(&[", and `", need.origin, "` needs it by that name"]).help(&[RENAME]))
}

/// The parts of an `Eager` container have no field for a repeated name, so none may promise one.
#[inline]
pub(super) const fn check_field(owner: &str, decls: &[Decl], n: usize) -> Option<Message> {
    let mut other: usize = next_of_name(decls, n, REPEATED, 0);
    if other == n {
        other = next_of_name(decls, n, REPEATED, n + 1);
    }
    if other == NONE || !decls[n].is_live() {
        return None;
    }
    Some(same_name(owner, &decls[n], &decls[other]).and(&[", and its parts could have only one field"]).help(&[RENAME]))
}

/// The message for a twin whose partial is another type than the original's.
#[inline]
pub(super) const fn other_arguments(owner: &str, decls: &[Decl], twin: &Decl) -> Message {
    let (one, other): (&str, &str) = (decls[decls[twin.namesake].section].name, decls[twin.section].name);
    Message::new(&["the partial `", twin.origin, "` arrives twice in `", owner, "` with different arguments: through `"])
        .and(&[one, "` and through `", other, "`"])
        .help(&["give it the same arguments; if these are two partials with the same name and bindings, rename one"])
}

/// Guards the accessor of a repeated name. The lifetime keeps the bound from being checked before somebody calls it.
#[diagnostic::on_unimplemented(
    message = "two partials of this container have a private binding of this name",
    label = "could mean either",
    note = "ask for the key with `resolve`, or rename one of the bindings, or give it a visibility"
)]
pub trait OwnsName<'call> {}

#[diagnostic::do_not_recommend]
impl<T: super::flag::IsTrue> OwnsName<'_> for T {}
