//! A `move` or `mut` value that a constructor borrows for its call.

use super::message::Message;
use crate::table::decl::{Decl, NONE, front_of};
use crate::table::edges::{Records, Waits};
use crate::table::walk::Walk;

/// Checks what record `n` borrows. Only a container knows whether it is `Eager`.
#[inline]
pub(super) const fn check_loans(records: &Records, n: usize, is_container: bool) -> Option<Message> {
    let mut waits: Waits = records.waits(n);
    while let (lent @ 0..NONE, how) = waits.next_edge(records) {
        let value: &Decl = &records.decls[lent];
        if how == 0 || !value.kind.moves() {
            continue;
        }
        let borrower: &Decl = &records.decls[front_of(records.decls, n)];
        let message: Message = Message::new(&[]).binding(borrower).and(&[" in `", records.name, "` borrows "]).binding(value);
        if !value.key.is_empty() {
            let help: [&str; 3] = ["remove `as` from `", value.name, "`: an entry of `with` is coerced without it"];
            return Some(message.and(&[", which has `as` and so could not be put back"]).help(&help));
        }
        if uses_of(records, n, lent) > 1 {
            let help: &str = "borrow it once, and make the constructor a closure that takes the reference";
            return Some(message.and(&[", and uses it a second time in the same call"]).help(&[help]));
        }
        if !records.decls[n].kind.is_built_once() {
            let help: [&str; 3] =
                ["a loan is made once, by `start`: make `", borrower.name, "` an `eager` singleton or `eager move`"];
            return Some(message.and(&[", but is `", borrower.kind.words(), "`"]).help(&help));
        }
        if is_container && !records.is_marked(n) {
            let help: [&str; 3] = ["mark `", borrower.name, "` `eager`, or add `: Eager` to the container's header"];
            return Some(message.and(&[", but `start` does not build it"]).help(&help));
        }
    }
    None
}

#[inline]
const fn uses_of(records: &Records, n: usize, value: usize) -> usize {
    let (mut waits, mut count): (Waits, usize) = (records.waits(n), 0);
    while let used @ 0..NONE = waits.next_argument(records) {
        count += (used == value) as usize;
    }
    count
}

/// The remedy for the cycle through `entry`, if an owner on it waits for a borrower.
#[inline]
pub(super) const fn borrowed_too_late<const N: usize>(
    records: &Records,
    walk: &Walk<N>,
    next: &[usize],
    entry: usize,
) -> Option<Message> {
    let mut owner: usize = entry;
    loop {
        let (borrower, value): (usize, usize) = walk.next_borrower(owner, next[owner]);
        if borrower == next[owner] {
            let (borrower, owner): (&str, &str) =
                (records.decls[front_of(records.decls, borrower)].name, records.decls[front_of(records.decls, owner)].name);
            let message: Message = Message::new(&["`", borrower, "` borrows `", records.decls[value].name, "` before `", owner]);
            return Some(message.and(&["` takes it, and so cannot depend on `", owner, "`"]));
        }
        owner = next[owner];
        if owner == entry {
            return None;
        }
    }
}
