//! Which records have been replaced, and what `start` then need not build.

use alloc::vec;
use alloc::vec::Vec;

use super::cell::Empty;
use super::steps::Stepping;
use crate::table::decl::{Decl, NONE, PART, in_use, root_of};
use crate::table::edges::{Records, Waits};
use crate::table::kind::Kind;

/// A list, a record that joins it, and whether the list takes that record's key.
pub type Joint = (usize, usize, bool);

pub struct Replacements {
    records: Vec<usize>,
    /// For each record, whether `start` builds it or what it is made from. Empty while nothing is replaced.
    is_reached: Vec<bool>,
}

impl Empty for Replacements {
    const EMPTY: Self = Self { records: Vec::new(), is_reached: Vec::new() };
}

impl Replacements {
    #[inline]
    pub fn records(&self) -> &[usize] {
        &self.records
    }

    #[inline]
    pub fn skips(&self, n: usize, when: Stepping) -> bool {
        match when {
            Stepping::InStart => self.is_reached.get(n) == Some(&false),
            Stepping::OnDemand => self.records.contains(&n),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, n: usize, records: &Records, joints: &[Joint]) {
        if !self.records.contains(&n) {
            self.records.push(n);
        }
        self.is_reached = Demand { records, joints, replaced: &self.records }.reached();
    }
}

struct Demand<'a> {
    records: &'a Records,
    joints: &'a [Joint],
    replaced: &'a [usize],
}

impl Demand<'_> {
    /// What record `n` waits for, each with whether it is the real value that is wanted, and not the key.
    #[inline]
    fn waits(&self, n: usize) -> impl Iterator<Item = (usize, bool)> {
        let mut waits: Waits = self.records.waits(n);
        core::iter::from_fn(move || match waits.next_argument(self.records) {
            NONE => Some((waits.next_after(self.records), false)).filter(|&(earlier, _)| earlier != NONE),
            used => Some((used, self.takes_real(n, used))),
        })
    }

    #[inline]
    fn takes_real(&self, n: usize, used: usize) -> bool {
        let decls: &[Decl] = self.records.decls;
        let is_other_key = |&(list, member, by_key): &Joint| {
            list != NONE && !by_key && root_of(decls, list) == root_of(decls, n) && in_use(decls, member) == used
        };
        matches!(decls[n].kind, Kind::Alias | Kind::SharedAlias) || decls[n].has(PART) || self.joints.iter().any(is_other_key)
    }

    /// For each record, whether anything can ever ask for its real value.
    #[inline]
    fn real(&self) -> Vec<bool> {
        let decls: &[Decl] = self.records.decls;
        let mut is_real: Vec<bool> = (0..decls.len())
            .map(|n| decls[n].is_live() && !self.replaced.contains(&n) && !matches!(decls[n].kind, Kind::Results))
            .collect();
        let mut left: Vec<usize> = (0..decls.len()).filter(|&n| is_real[n]).collect();
        while let Some(n) = left.pop() {
            for (used, _) in self.waits(n).filter(|&(_, wants_real)| wants_real) {
                if !core::mem::replace(&mut is_real[used], true) {
                    left.push(used);
                }
            }
        }
        is_real
    }

    #[inline]
    fn reached(&self) -> Vec<bool> {
        let is_real: Vec<bool> = self.real();
        let mut is_reached: Vec<bool> = vec![false; is_real.len()];
        let mut left: Vec<usize> = (0..is_real.len()).filter(|&n| is_real[n] && self.records.is_marked(n)).collect();
        while let Some(n) = left.pop() {
            if !core::mem::replace(&mut is_reached[n], true) && !matches!(self.records.decls[n].kind, Kind::Deferred) {
                let wanted = self.waits(n).filter(|&(used, wants_real)| wants_real || !self.replaced.contains(&used));
                left.extend(wanted.map(|(used, _)| used));
            }
        }
        is_reached
    }
}
