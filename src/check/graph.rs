//! The checks that need the edges: cycles, unmet needs, omitted bindings, and values with one consumer.

use super::loans::{borrowed_too_late, check_loans};
use super::message::Message;
use super::repeats::check_field;
use super::unmet::check_unmet;
use crate::table::decl::{Decl, LENDS, NONE, VISIBLE, front_of};
use crate::table::edges::{Records, Waits};
use crate::table::kind::Kind;
use crate::table::parts::misplaced;
use crate::table::uses::Uses;
use crate::table::walk::{Walk, each_earlier, each_wait};

/// Walks the graph depth first, without recursion.
pub const fn check_graph<const N: usize>(records: &Records, walk: &Walk<N>, is_container: bool) -> Option<Message> {
    // For each record on the path: what it still waits for, and the records before and after it.
    let mut waits: [Waits; N] = walk.waits;
    let (mut before, mut next): ([usize; N], [usize; N]) = ([NONE; N], [NONE; N]);
    let mut done: [bool; N] = [false; N];
    let mut any_special: bool = false;
    let mut root: usize = 0;
    while root < N {
        any_special |= matches!(records.decls[root].kind, Kind::Move | Kind::MoveInput | Kind::Mut | Kind::Omit | Kind::Results);
        if walk.answers[root] == root && records.decls[root].depth != 0 {
            let mistake: Option<Message> = match records.decls[root] {
                Decl { kind: Kind::Needs | Kind::NeedsArc | Kind::NeedsRc, .. }
                | Decl { kind: Kind::NeedsList | Kind::NeedsArcList | Kind::NeedsRcList, .. } => {
                    check_unmet(records, root, is_container)
                }
                Decl { flags, .. } if flags & VISIBLE != 0 && records.is_eager => check_field(records.name, records.decls, root),
                _ => None,
            };
            if let Some(message) = mistake {
                return Some(message);
            }
        }
        // Most records are listed after all that they wait for.
        let mut is_done: bool = true;
        each_earlier!(walk[root], |dependency| { is_done &= done[dependency] });
        done[root] = is_done;
        let mut n: usize = if is_done { NONE } else { root };
        while n != NONE {
            let mut dependency: usize = waits[n].next(records);
            while dependency != NONE && done[dependency] {
                dependency = waits[n].next(records);
            }
            if dependency == NONE && walk.is_owner[n] {
                dependency = walk.next_borrower(n, 0).0;
                while dependency != NONE && done[dependency] {
                    dependency = walk.next_borrower(n, dependency + 1).0;
                }
            }
            if dependency == NONE {
                done[n] = true;
                n = before[n];
                continue;
            }
            next[n] = dependency;
            if next[dependency] != NONE {
                let message: Message = cycle(records, &next, dependency);
                return Some(match borrowed_too_late(records, walk, &next, dependency) {
                    Some(help) => message.help(&[help.as_str()]),
                    None => message
                        .help(&["move what they share into a binding of its own, or pass one of them as a method argument"]),
                });
            }
            before[dependency] = n;
            n = dependency;
        }
        root += 1;
    }
    if any_special { check_uses(records, walk, is_container) } else { None }
}

/// Describes the cycle through `entry`, from its first listed binding. A pattern is not shown,
/// because its part is.
#[inline]
const fn cycle(records: &Records, next: &[usize], entry: usize) -> Message {
    /// Of a longer cycle, this many bindings are shown at each end.
    const SHOWN: usize = 8;

    let (mut n, mut first, mut len): (usize, usize, usize) = (entry, NONE, 0);
    loop {
        n = next[n];
        if !matches!(records.decls[n].kind, Kind::Results) {
            first = if n < first { n } else { first };
            len += 1;
        }
        if n == entry {
            break;
        }
    }

    let mut message: Message = Message::new(&["circular dependency in `", records.name, "`: "]);
    let mut steps: usize = 0;
    n = first;
    while steps < len {
        if steps < SHOWN || len - steps <= SHOWN || len == 2 * SHOWN + 1 {
            message = message.and(&[records.decls[n].name, " -> "]);
        } else if steps == SHOWN {
            message = message.and(&["("]).number(len - 2 * SHOWN).and(&[" more) -> "]);
        }
        n = if matches!(records.decls[next[n]].kind, Kind::Results) { next[next[n]] } else { next[n] };
        steps += 1;
    }
    message.and(&[records.decls[first].name])
}

const fn check_uses<const N: usize>(records: &Records, walk: &Walk<N>, is_container: bool) -> Option<Message> {
    let mut consumers: [usize; N] = [NONE; N];
    let mut n: usize = 0;
    while n < N {
        each_wait!(walk[n], |used, is_argument| {
            let value: &Decl = &records.decls[used];
            if matches!(value.kind, Kind::Omit) {
                let message: Message = Message::new(&["`", value.name, "` is omitted from `", records.name, "`, but "]);
                let user: &Decl = &records.decls[front_of(records.decls, n)];
                return Some(message.binding(user).and(&[" still uses it"]).help(&["override or omit `", user.name, "` too"]));
            }
            if is_argument && value.kind.moves() {
                if !records.decls[n].kind.is_built_once() || consumers[used] != NONE || !value.detail.is_empty() {
                    return Some(taken_twice(records, value, consumers[used], n));
                }
                consumers[used] = front_of(records.decls, n);
            }
        });
        if records.decls[n].flags & LENDS != 0 {
            if let Some(message) = check_loans(records, n, is_container) {
                return Some(message);
            }
        }
        n += 1;
    }
    None
}

/// Why record `n` cannot take the value, which `earlier` may have taken.
#[inline]
const fn taken_twice(records: &Records, value: &Decl, earlier: usize, n: usize) -> Message {
    let word: &str = if matches!(value.kind, Kind::Mut) { "mut" } else { "move" };
    let message: Message = Message::new(&["the `", word, "` binding "]).binding(value).and(&[" in `", records.name, "` "]);
    let consumer: &Decl = &records.decls[front_of(records.decls, n)];
    if !records.decls[n].kind.is_built_once() {
        message
            .and(&["is taken by "])
            .binding(consumer)
            .and(&[", which is `", consumer.kind.words(), "` and could ask for it again"])
            .help(&["make `", consumer.name, "` a singleton or `move`, or let it borrow `", value.name, "`"])
    } else if earlier != NONE {
        let message: Message = message.and(&["has two consumers: "]).binding(&records.decls[earlier]).and(&[" and "]);
        message.binding(consumer).help(&[
            "only one can own it: lend it to the other for the call, as in `with(&mut self.",
            value.name,
            ")`, or remove `",
            word,
            "` and let both borrow it, or make it `shared`",
        ])
    } else {
        let message: Message = message.and(&["has two consumers: its public accessor and "]).binding(consumer);
        message.help(&["remove the visibility from `", value.name, "`"])
    }
}

/// The first of the orders in which the parts drop dependents first, or else why the first does not.
pub const fn choose_order<const N: usize>(
    records: &Records,
    walk: &Walk<N>,
    uses: &[Uses; N],
    drops: &[bool; N],
    orders: &[&[usize]],
) -> (usize, Option<Message>) {
    let Some((early, late)) = misplaced(records, walk, uses, drops, orders[0]) else { return (0, None) };
    let mut order: usize = 1;
    while order < orders.len() {
        if misplaced(records, walk, uses, drops, orders[order]).is_none() {
            return (order, None);
        }
        order += 1;
    }
    let (early, late): (&Decl, &Decl) = (&records.decls[early], &records.decls[late]);
    let message: Message = Message::new(&["the parts of `", records.name, "` would drop "]).binding(early).and(&[" before "]);
    let help: [&str; 5] = ["list `", early.name, "` before `", late.name, "`"];
    (0, Some(message.binding(late).and(&[", which depends on it"]).help(&help)))
}
