//! The graph, prepared once for the checks and plans, which go over its edges several times.
//!
//! While compiling, a call costs more than the rest of a turn. So the loop over a record's edges is a macro.

use super::decl::NONE;
use super::edges::{NO_WAITS, Records, Waits};

pub struct Walk<const N: usize> {
    /// For each record, the one that answers for it.
    pub answers: [usize; N],
    pub waits: [Waits; N],
}

impl<const N: usize> Walk<N> {
    pub const fn of(records: &Records) -> Self {
        let mut walk: Self = Self { answers: [NONE; N], waits: [NO_WAITS; N] };
        let mut n: usize = 0;
        while n < N {
            walk.answers[n] = records.answering(n);
            walk.waits[n] = records.waits(n);
            n += 1;
        }
        walk
    }
}

/// Runs the statements for each argument of record `n`, and then for each record that it comes after.
macro_rules! each_wait {
    ($walk:ident[$n:expr], |$dependency:ident $(, $is_argument:ident)?| $body:block) => {{
        let waits: &$crate::table::edges::Waits = &$walk.waits[$n];
        let mut left: &[usize] = waits.arguments;
        while let [first, rest @ ..] = left {
            left = rest;
            // An expression in `with` is no edge.
            if *first != $crate::table::decl::NONE {
                let $dependency: usize = $walk.answers[*first + waits.offsets.0];
                $(let $is_argument: bool = true;)?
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

pub(crate) use each_wait;
