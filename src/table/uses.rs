//! What the other records do with a record: whether one takes it, and whether one comes `after` it.

use super::decl::{Decl, LEFT, STORAGE, has_lost_its_consumer};
use super::edges::Records;
use super::walk::{Walk, each_wait};

#[derive(Clone, Copy, Debug)]
pub struct Uses {
    /// A constructor takes it, or else it has left the container.
    pub is_gone: bool,
    pub is_awaited: bool,
    pub has_left: bool,
}

pub const fn uses<const N: usize>(records: &Records, walk: &Walk<N>) -> [Uses; N] {
    let mut uses: [Uses; N] = [Uses { is_gone: false, is_awaited: false, has_left: false }; N];
    let mut n: usize = 0;
    while n < N {
        if records.decls[n].flags & LEFT != 0 {
            (uses[n].is_gone, uses[n].has_left) = (true, true);
        }
        each_wait!(walk[n], |used, is_argument| {
            if is_argument { uses[used].is_gone = true } else { uses[used].is_awaited = true }
        });
        n += 1;
    }
    uses
}

/// The decls, with a flag on the storage that has lost its consumer and that nothing else waits for.
pub const fn with_spare_storage_left<const N: usize>(records: &Records) -> [Decl; N] {
    let uses: [Uses; N] = uses(records, &Walk::of(records));
    let Some(decls) = records.decls.first_chunk::<N>() else { unreachable!() };
    let mut decls: [Decl; N] = *decls;
    let mut n: usize = 0;
    while n < N {
        let is_spare: bool = decls[n].has(STORAGE) && decls[n].is_live() && !uses[n].is_gone && !uses[n].is_awaited;
        if is_spare && has_lost_its_consumer(records.decls, n) {
            decls[n].flags |= LEFT;
        }
        n += 1;
    }
    decls
}
