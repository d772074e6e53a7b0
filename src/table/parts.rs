//! In which order the parts of an `Eager` start are dropped.
//!
//! Their fields can be moved out, so their struct has no destructor, and drops them as they are declared. A macro cannot see
//! the edges. It declares the struct in a few orders, and the first that puts dependents first is used.

use super::decl::{NONE, in_use};
use super::edges::{Records, Waits};
use super::kind::Kind;
use super::order::closing_plan;
use super::uses::Uses;

/// Two values of which the first would be dropped before the second, though that depends on it.
pub type Misplaced = Option<(usize, usize)>;

/// `fields` are the first records of the fields' names, and `drops` says of each record whether it has a destructor.
pub const fn misplaced<const N: usize>(records: &Records, uses: &[Uses; N], drops: &[bool; N], mut fields: &[usize]) -> Misplaced {
    let (mut turns, mut turn): ([usize; N], usize) = ([NONE; N], 0);
    while let [field, later @ ..] = fields {
        let n: usize = in_use(records.decls, *field);
        if drops[n] && !uses[n].is_gone && matches!(records.decls[n].kind, Kind::Move | Kind::MoveInput) {
            turns[n] = turn;
        }
        (fields, turn) = (later, turn + 1);
    }

    // For each record: of all the fields that depend on it, the one that is dropped last.
    let mut last: [usize; N] = [NONE; N];
    let mut plan: &[usize] = &closing_plan::<N>(records);
    while let [n @ 0..NONE, later @ ..] = plan {
        if turns[*n] != NONE {
            if last[*n] != NONE && turns[last[*n]] > turns[*n] {
                return Some((*n, last[*n]));
            }
            last[*n] = *n;
        }
        let mut waits: Waits = records.waits(*n);
        while let used @ 0..NONE = waits.next(records) {
            if last[*n] != NONE && (last[used] == NONE || turns[last[used]] < turns[last[*n]]) {
                last[used] = last[*n];
            }
        }
        plan = later;
    }
    None
}
