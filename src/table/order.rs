//! The order of start, and of shutdown and drop. If there is a cycle, the plans are incomplete.

use super::decl::{ASYNC, DISPOSE, Decl, NONE, PART, last_part, whole_of};
use super::edges::Records;
use super::kind::Kind;
use super::walk::{Walk, each_earlier, each_wait};

/// The records as they are listed, except that an override stands where the first that it replaces does.
struct Listing<const N: usize> {
    records: [usize; N],
    /// The place of each record.
    places: [usize; N],
    len: usize,
}

impl<const N: usize> Listing<N> {
    const fn of(decls: &[Decl]) -> Self {
        let mut listing: Self = Self { records: [NONE; N], places: [NONE; N], len: 0 };
        let mut n: usize = 0;
        while n < N {
            let replacement: usize = decls[n].replacement;
            if replacement != NONE {
                // An overriding part brings its pattern along.
                listing.add(whole_of(decls, replacement));
                listing.add(replacement);
            }
            listing.add(n);
            n += 1;
        }
        listing
    }

    const fn add(&mut self, n: usize) {
        if self.places[n] == NONE {
            (self.records[self.len], self.places[n]) = (n, self.len);
            self.len += 1;
        }
    }
}

/// Puts the records in order of rank, each just after what it waits for. The rank of record `n` is its
/// place in the [`Listing`], plus `N` if it is `late`. It also waits for `previous[n]`.
///
/// That is built from the back: last comes the highest rank for which nothing waits.
const fn sort<const N: usize>(records: &Records, walk: &Walk<N>, late: &[bool; N], previous: &[usize; N]) -> [usize; N] {
    let listing: Listing<N> = Listing::of(records.decls);
    let mut waiting: [usize; N] = [0; N];
    let mut n: usize = 0;
    while n < N {
        each_earlier!(walk[n], |dependency| { waiting[dependency] += 1 });
        if previous[n] != NONE {
            waiting[previous[n]] += 1;
        }
        n += 1;
    }

    let mut order: [usize; N] = [NONE; N];
    let mut free: usize = N;
    // The ranks from `rank` up have been visited. Those of them that have come free since are in
    // the descending list `ready`, which `below` links.
    let mut rank: usize = 2 * N;
    let mut ready: usize = NONE;
    let mut below: [usize; N] = [NONE; N];
    while ready != NONE || rank > 0 {
        if ready == NONE {
            rank -= 1;
            n = listing.records[rank % N];
            if late[n] != (rank >= N) || waiting[n] != 0 {
                continue;
            }
        } else {
            n = listing.records[ready % N];
            ready = below[ready % N];
        }
        free -= 1;
        order[free] = n;
        macro_rules! release {
            ($dependency:expr) => {{
                waiting[$dependency] -= 1;
                if waiting[$dependency] == 0 {
                    let its_rank: usize = listing.places[$dependency] + N * late[$dependency] as usize;
                    if its_rank >= rank {
                        ready = insert(&mut below, ready, its_rank);
                    }
                }
            }};
        }
        each_earlier!(walk[n], |dependency| { release!(dependency) });
        if previous[n] != NONE {
            release!(previous[n]);
        }
    }
    order
}

/// Inserts a rank into the descending list that starts at `head`, and returns the new head.
const fn insert<const N: usize>(below: &mut [usize; N], head: usize, rank: usize) -> usize {
    if head == NONE || rank > head {
        below[rank % N] = head;
        return rank;
    }
    let mut above: usize = head % N;
    while below[above] != NONE && below[above] > rank {
        above = below[above] % N;
    }
    below[rank % N] = below[above];
    below[above] = rank;
    head
}

/// The marked records in listed order, each just after what it needs, with [`NONE`] in the place of
/// each that `start` does not build into a cell.
pub const fn start_plan<const N: usize>(records: &Records, walk: &Walk<N>) -> [usize; N] {
    let mut unmarked: [bool; N] = [false; N];
    let mut position: usize = 0;
    while position < N {
        unmarked[position] = !records.is_marked(position);
        position += 1;
    }
    let mut order: [usize; N] = sort(records, walk, &unmarked, &[NONE; N]);
    let mut needed: [bool; N] = [false; N];
    while position > 0 && order[position - 1] != NONE {
        position -= 1;
        let n: usize = order[position];
        let kind: Kind = records.decls[n].kind;
        if (needed[n] || !unmarked[n]) && !matches!(kind, Kind::Deferred) {
            each_wait!(walk[n], |dependency| { needed[dependency] = true });
        }
        if unmarked[n] && !(needed[n] && kind.is_kept() && !records.decls[n].has(PART)) {
            order[position] = NONE;
        }
    }
    order
}

/// One place in the order of `start`.
#[derive(Clone, Copy, Debug)]
pub struct Planned {
    /// The record to build, or [`NONE`].
    pub record: usize,
    pub is_async: bool,
    /// How many of the records before it are awaited.
    pub stretch: usize,
}

/// [`start_plan`], cut into *stretches* of plain calls with an `await` after each.
pub const fn stretches<const N: usize>(records: &Records, walk: &Walk<N>) -> [Planned; N] {
    let order: [usize; N] = start_plan(records, walk);
    let mut plan: [Planned; N] = [Planned { record: NONE, is_async: false, stretch: 0 }; N];
    let (mut position, mut stretch): (usize, usize) = (0, 0);
    while position < N {
        let record: usize = order[position];
        let is_async: bool = record != NONE && records.decls[record].flags & ASYNC != 0;
        plan[position] = Planned { record, is_async, stretch };
        stretch += is_async as usize;
        position += 1;
    }
    plan
}

/// The record that is awaited after each stretch, and then [`NONE`].
pub const fn awaited<const N: usize>(mut plan: &[Planned]) -> [usize; N] {
    let mut records: [usize; N] = [NONE; N];
    while let [planned, later @ ..] = plan {
        if planned.is_async {
            records[planned.stretch] = planned.record;
        }
        plan = later;
    }
    records
}

/// Every record, dependents first. Those that `start` builds are in the reverse of its order.
pub const fn closing_plan<const N: usize>(records: &Records, walk: &Walk<N>) -> [usize; N] {
    let started: [usize; N] = start_plan(records, walk);
    let mut previous: [usize; N] = [NONE; N];
    let (mut position, mut last): (usize, usize) = (0, NONE);
    while position < N {
        if started[position] != NONE {
            previous[started[position]] = last;
            last = last_part(records.decls, started[position]);
            // The parts of a pattern come into being with it, one after another.
            let mut part: usize = last;
            while part > started[position] {
                previous[part] = part - 1;
                part -= 1;
            }
        }
        position += 1;
    }
    let order: [usize; N] = sort(records, walk, &[false; N], &previous);
    let mut plan: [usize; N] = [NONE; N];
    while position > 0 {
        position -= 1;
        plan[N - 1 - position] = order[position];
    }
    plan
}

#[inline]
const fn has_hook(decl: &Decl) -> bool {
    decl.is_live() && decl.has(DISPOSE)
}

#[inline]
pub const fn hook_count(mut decls: &[Decl]) -> usize {
    let mut count: usize = 0;
    while let [decl, rest @ ..] = decls {
        count += has_hook(decl) as usize;
        decls = rest;
    }
    count
}

/// The records that have a hook, in closing order.
pub const fn shutdown_plan<const N: usize, const HOOKS: usize>(records: &Records, walk: &Walk<N>) -> [usize; HOOKS] {
    let closing: [usize; N] = closing_plan(records, walk);
    let mut plan: [usize; HOOKS] = [NONE; HOOKS];
    let (mut position, mut len): (usize, usize) = (0, 0);
    while position < N && closing[position] != NONE {
        if has_hook(&records.decls[closing[position]]) {
            plan[len] = closing[position];
            len += 1;
        }
        position += 1;
    }
    plan
}
