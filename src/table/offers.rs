//! Which records a partial's `Handle` offers.

use super::decl::{Decl, NAMED, NONE, TWIN, is_omitted};
use super::edges::Records;
use super::kind::Kind;
use super::text::borrows;

/// Whether record `n` has a key of its own that can be cloned out.
#[inline]
pub const fn is_on_offer(decls: &[Decl], n: usize) -> bool {
    let decl: &Decl = &decls[n];
    let is_owned: bool = decl.kind.is_cloned()
        || decl.kind.is_counted_list()
        || matches!(decl.kind, Kind::SharedAlias | Kind::Const | Kind::Transient | Kind::Inherit | Kind::Needs | Kind::NeedsArc);
    let is_keyed: bool = !decl.has(NAMED | TWIN) && (decl.namesake == NONE || decl.kind.is_need());
    is_owned && is_keyed && !is_omitted(decls, n) && !borrows(decl.ty) && !borrows(decl.key)
}

/// Whether need `n`, of one of the partial's own partials, is on offer: something takes it, and nothing meets it.
#[inline]
pub const fn is_passed_on(records: &Records, n: usize) -> bool {
    records.is_unmet(n) && is_on_offer(records.decls, n) && records.next_user(n, records.decls[n].offset) != NONE
}

/// Whether a container meets each need that the handle of the partial at record `section` offers as its own.
#[inline]
pub const fn meets_handle(records: &Records, section: usize) -> bool {
    let depth: u8 = records.decls[section].depth + 1;
    let mut n: usize = section + 1;
    while n < records.decls.len() && records.decls[n].depth >= depth {
        if records.decls[n].depth == depth && records.is_unmet(n) && is_on_offer(records.decls, n) {
            return false;
        }
        n += 1;
    }
    true
}
