//! The checks and plans that need the edges: cycles, `move`, and the order of start and shutdown.
//!
//! Nothing here recurses, because the evaluator allows only a few frames.

use super::Graph;
use super::message::Message;
use super::table::{ASYNC, DISPOSE, Decl, EAGER, Kind, NONE, TRY};

/// Checks for cycles, and that what is moved has one consumer.
pub const fn check_graph<const N: usize>(graph: &Graph) -> Option<Message> {
    let sorted: Sorted<N> = sort(graph);
    if sorted.len < N {
        Some(cycle(graph, &sorted.done, &sorted.progress))
    } else if sorted.any_moves {
        check_moves::<N>(graph)
    } else {
        None
    }
}

/// The first `len` of `order` are `done`. Any other record is held up by a cycle, and waits for its
/// dependency number `progress`.
struct Sorted<const N: usize> {
    order: [usize; N],
    len: usize,
    done: [bool; N],
    progress: [usize; N],
    any_moves: bool,
}

/// Puts the records in order: at each point comes the first listed record whose dependencies have
/// all come already.
const fn sort<const N: usize>(graph: &Graph) -> Sorted<N> {
    let mut order: [usize; N] = [NONE; N];
    let mut len: usize = 0;
    let mut done: [bool; N] = [false; N];
    // A record that is not done is in the `waiting` list of a dependency, or else in the ascending
    // list `ready`. Both are linked by `next`.
    let mut progress: [usize; N] = [0; N];
    let mut waiting: [usize; N] = [NONE; N];
    let mut next: [usize; N] = [NONE; N];
    let mut ready: usize = NONE;
    let mut unseen: usize = 0;
    let mut any_moves: bool = false;
    while ready != NONE || unseen < N {
        let n: usize = if ready == NONE { unseen } else { ready };
        if ready == NONE {
            any_moves |= graph.decls[n].kind.moves();
            unseen += 1;
        } else {
            ready = next[n];
        }
        let mut dependency: usize = graph.dependency(n, progress[n]);
        while dependency != NONE && done[dependency] {
            progress[n] += 1;
            dependency = graph.dependency(n, progress[n]);
        }
        if dependency != NONE {
            next[n] = waiting[dependency];
            waiting[dependency] = n;
            continue;
        }
        done[n] = true;
        order[len] = n;
        len += 1;
        while waiting[n] != NONE {
            let woken: usize = waiting[n];
            waiting[n] = next[woken];
            ready = insert(&mut next, ready, woken);
        }
    }
    Sorted { order, len, done, progress, any_moves }
}

/// Inserts `n` into the ascending list that starts at `head`, and returns the new head.
#[inline]
const fn insert(next: &mut [usize], head: usize, n: usize) -> usize {
    if n < head {
        next[n] = head;
        return n;
    }
    let mut before: usize = head;
    while next[before] < n {
        before = next[before];
    }
    next[n] = next[before];
    next[before] = n;
    head
}

/// Describes a cycle, from its first listed binding. Every record that is not done waits for
/// another such record, so following them long enough ends up on one.
#[inline]
const fn cycle(graph: &Graph, done: &[bool], progress: &[usize]) -> Message {
    /// Of a longer cycle, this many bindings are shown at each end.
    const SHOWN: usize = 8;

    let mut n: usize = 0;
    while done[n] {
        n += 1;
    }
    let mut steps: usize = 0;
    while steps < done.len() {
        n = graph.dependency(n, progress[n]);
        steps += 1;
    }
    let (entry, mut first, mut len): (usize, usize, usize) = (n, n, 0);
    while len == 0 || n != entry {
        n = graph.dependency(n, progress[n]);
        first = if n < first { n } else { first };
        len += 1;
    }

    let mut message: Message = Message::new(&["circular dependency in `", graph.name, "`: "]);
    (n, steps) = (first, 0);
    while steps < len {
        if steps < SHOWN || len - steps <= SHOWN || len == 2 * SHOWN + 1 {
            message = message.and(&[graph.decls[n].name, " -> "]);
        } else if steps == SHOWN {
            message = message.and(&["("]).number(len - 2 * SHOWN).and(&[" more) -> "]);
        }
        n = graph.dependency(n, progress[n]);
        steps += 1;
    }
    message
        .and(&[graph.decls[first].name])
        .help(&["move what they share into a binding of its own, or pass one of them as a method argument"])
}

#[inline]
const fn about_moved(graph: &Graph, value: &Decl) -> Message {
    Message::new(&["the `move` binding "]).binding(value).and(&[" in `", graph.name, "` "])
}

const fn check_moves<const N: usize>(graph: &Graph) -> Option<Message> {
    let mut consumers: [usize; N] = [NONE; N];
    let (mut n, mut k): (usize, usize) = (0, 0);
    while n < N {
        let taken: usize = graph.dependency(n, k);
        if taken == NONE {
            (n, k) = (n + 1, 0);
            continue;
        }
        let (value, consumer): (&Decl, &Decl) = (&graph.decls[taken], &graph.decls[n]);
        if value.kind.moves() {
            if !matches!(consumer.kind, Kind::Singleton | Kind::Shared | Kind::Move) {
                let message: Message = about_moved(graph, value).and(&["is taken by "]).binding(consumer);
                return Some(message.and(&[", which is `", consumer.kind.words(), "` and could ask for it again"]).help(&[
                    "make `",
                    consumer.name,
                    "` a singleton or `move`, or let it borrow `",
                    value.name,
                    "`",
                ]));
            }
            if consumers[taken] != NONE {
                let message: Message =
                    about_moved(graph, value).and(&["has two consumers: "]).binding(&graph.decls[consumers[taken]]);
                return Some(
                    message
                        .and(&[" and "])
                        .binding(consumer)
                        .help(&["only one can own it: remove `move` and let both borrow it, or make it `shared`"]),
                );
            }
            if !value.detail.is_empty() {
                return Some(
                    about_moved(graph, value).and(&["has two consumers: its public accessor and "]).binding(consumer).help(&[
                        "remove the visibility from `",
                        value.name,
                        "`",
                    ]),
                );
            }
            consumers[taken] = n;
        }
        k += 1;
    }
    None
}

/// Whether any constructor takes record `target`.
#[inline]
pub const fn is_consumed(graph: &Graph, target: usize) -> bool {
    let (mut n, mut k): (usize, usize) = (0, 0);
    while n < graph.decls.len() {
        match graph.dependency(n, k) {
            NONE => (n, k) = (n + 1, 0),
            taken if taken == target => return true,
            _ => k += 1,
        }
    }
    false
}

/// The records in order, with [`NONE`] for each that `start` does not build into a cell.
pub const fn start_plan<const N: usize>(graph: &Graph) -> [usize; N] {
    let Sorted { mut order, len: mut position, .. }: Sorted<N> = sort(graph);
    let mut needed: [bool; N] = [false; N];
    while position > 0 {
        position -= 1;
        let n: usize = order[position];
        let decl: &Decl = &graph.decls[n];
        let marked: bool = decl.is_live() && decl.has(EAGER | TRY | ASYNC);
        if (marked || needed[n]) && !matches!(decl.kind, Kind::Deferred) {
            let mut k: usize = 0;
            while graph.dependency(n, k) != NONE {
                needed[graph.dependency(n, k)] = true;
                k += 1;
            }
        }
        if !(marked || needed[n] && matches!(decl.kind, Kind::Singleton | Kind::Shared)) {
            order[position] = NONE;
        }
    }
    order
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

/// The records that have a hook, in reverse order.
pub const fn shutdown_plan<const N: usize, const HOOKS: usize>(graph: &Graph) -> [usize; HOOKS] {
    let sorted: Sorted<N> = sort(graph);
    let mut order: &[usize] = sorted.order.split_at(sorted.len).0;
    let mut plan: [usize; HOOKS] = [NONE; HOOKS];
    let mut len: usize = 0;
    while let ([earlier @ .., n], true) = (order, len < HOOKS) {
        if has_hook(&graph.decls[*n]) {
            plan[len] = *n;
            len += 1;
        }
        order = earlier;
    }
    plan
}
