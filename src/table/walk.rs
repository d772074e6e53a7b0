//! The graph, prepared once for the checks and plans, which go over its edges several times.
//!
//! While compiling, a call costs more than the rest of a turn. So the loop over a record's edges is a macro.

use super::decl::{LENDS, NONE};
use super::edges::{LOAN, NO_WAITS, NUMBER, Records, Waits};

pub struct Walk<const N: usize> {
    /// For each record, the one that answers for it.
    pub answers: [usize; N],
    pub waits: [Waits; N],
    /// For each value that is lent, the record that takes it afterwards, or [`NONE`].
    pub owners: [usize; N],
    /// Whether a record is such an owner.
    pub is_owner: [bool; N],
}

impl<const N: usize> Walk<N> {
    pub const fn of(records: &Records) -> Self {
        let mut walk: Self = Self { answers: [NONE; N], waits: [NO_WAITS; N], owners: [NONE; N], is_owner: [false; N] };
        let (mut n, mut may_lend): (usize, bool) = (0, false);
        while n < N {
            walk.answers[n] = records.answering(n);
            walk.waits[n] = records.waits(n);
            may_lend |= records.decls[n].flags & LENDS != 0;
            n += 1;
        }
        if may_lend {
            walk.find_owners(records);
        }
        walk
    }

    const fn find_owners(&mut self, records: &Records) {
        let (mut is_lent, mut takers): ([bool; N], [usize; N]) = ([false; N], [NONE; N]);
        let mut n: usize = 0;
        while n < N {
            let mut waits: Waits = self.waits[n];
            while let (used @ 0..NONE, how) = waits.next_edge(records) {
                if how == 0 { takers[used] = n } else { is_lent[used] = records.decls[used].kind.moves() }
            }
            n += 1;
        }
        while n > 0 {
            n -= 1;
            if is_lent[n] && takers[n] != NONE {
                (self.owners[n], self.is_owner[takers[n]]) = (takers[n], true);
            }
        }
    }

    /// The first record from `from` on that borrows what `owner` takes, and that value. [`NONE`] if there is none.
    pub const fn next_borrower(&self, owner: usize, mut from: usize) -> (usize, usize) {
        while self.is_owner[owner] && from < N {
            let mut left: &[usize] = self.waits[from].arguments;
            while let [edge, rest @ ..] = left {
                if *edge != NONE && *edge & LOAN != 0 && from != owner {
                    let value: usize = self.answers[(*edge & NUMBER) + self.waits[from].offsets.0];
                    if self.owners[value] == owner {
                        return (from, value);
                    }
                }
                left = rest;
            }
            from += 1;
        }
        (NONE, NONE)
    }
}

/// Runs the statements for each argument of record `n`, and then for each record that it comes after. A loan counts as the
/// latter.
macro_rules! each_wait {
    ($walk:ident[$n:expr], |$dependency:ident $(, $is_argument:ident)?| $body:block) => {{
        let waits: &$crate::table::edges::Waits = &$walk.waits[$n];
        let mut left: &[usize] = waits.arguments;
        while let [first, rest @ ..] = left {
            left = rest;
            // An expression in `with` is no edge.
            if *first != $crate::table::decl::NONE {
                let $dependency: usize = $walk.answers[(*first & $crate::table::edges::NUMBER) + waits.offsets.0];
                $(let $is_argument: bool = *first & $crate::table::edges::LOAN == 0;)?
                $body
            }
        }
        left = waits.after;
        while let [first, rest @ ..] = left {
            left = rest;
            let $dependency: usize = $walk.answers[*first + waits.offsets.1];
            $(let $is_argument: bool = false;)?
            $body
        }
    }};
}

/// The same, and then for each record that borrows what record `n` takes.
macro_rules! each_earlier {
    ($walk:ident[$n:expr], |$dependency:ident| $body:block) => {{
        $crate::table::walk::each_wait!($walk[$n], |$dependency| $body);
        let mut $dependency: usize = if $walk.is_owner[$n] { $walk.next_borrower($n, 0).0 } else { $crate::table::decl::NONE };
        while $dependency != $crate::table::decl::NONE {
            $body
            $dependency = $walk.next_borrower($n, $dependency + 1).0;
        }
    }};
}

pub(crate) use {each_earlier, each_wait};
