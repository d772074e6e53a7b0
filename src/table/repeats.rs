//! Records of one name in several partials: twins, which are one binding, and repeated names, which are not.

use super::decl::{CONTESTED, Decl, NONE, REPEATED, TWIN, VISIBLE};
use super::text::same_text;

/// The flags of a record whose name is repeated, given the text of its visibility.
#[inline]
pub const fn repeated(visibility: &str) -> u16 {
    if visibility.trim_ascii().is_empty() { REPEATED } else { REPEATED | VISIBLE }
}

#[inline]
const fn last_replacement(decls: &[Decl], mut n: usize) -> usize {
    while decls[n].replacement != NONE {
        n = decls[n].replacement;
    }
    n
}

/// The override or `omit` that a later arrival has of its own for twin `n`, or [`NONE`].
#[inline]
const fn own_replacement(decls: &[Decl], n: usize) -> usize {
    let by: usize = decls[n].replacement;
    if by != NONE && by > n && !decls[by].has(TWIN) { by } else { NONE }
}

/// Puts each original in the place of its twin. What replaces a twin then replaces the original too.
#[inline]
pub const fn merge_twins(decls: &mut [Decl], pairs: &[(usize, usize)]) {
    let mut left: &[(usize, usize)] = pairs;
    while let [(twin, _), later @ ..] = left {
        decls[*twin].flags |= TWIN;
        left = later;
    }
    left = pairs;
    while let [(twin, original), later @ ..] = left {
        let by: usize = own_replacement(decls, *twin);
        if by != NONE {
            unite(decls, pairs, last_replacement(decls, *original), last_replacement(decls, by));
        }
        left = later;
    }
    left = pairs;
    while let [(twin, original), later @ ..] = left {
        (decls[*twin].replacement, decls[*twin].namesake) = (*original, *original);
        left = later;
    }
    let mut n: usize = 0;
    while n < decls.len() {
        if decls[n].replacement != NONE {
            decls[n].replacement = last_replacement(decls, n);
        }
        n += 1;
    }
}

/// Of two records that stand for one binding, the later wins. It must have known of the earlier, unless it is the host's own.
#[inline]
const fn unite(decls: &mut [Decl], mut pairs: &[(usize, usize)], one: usize, other: usize) {
    if one == other {
        return;
    }
    let (loser, winner): (usize, usize) = if one < other { (one, other) } else { (other, one) };
    let mut is_known: bool = false;
    while let [(twin, original), later @ ..] = pairs {
        is_known |= *original == loser && own_replacement(decls, *twin) != NONE;
        pairs = later;
    }
    decls[loser].replacement = winner;
    if !decls[winner].is_own() && (!is_known || decls[loser].has(CONTESTED | REPEATED)) {
        decls[winner].flags |= CONTESTED;
    }
}

/// The first live record from `from` on that has the repeated name of record `n` and all these flags, or [`NONE`].
#[inline]
pub const fn next_of_name(decls: &[Decl], n: usize, flags: u16, mut from: usize) -> usize {
    while from < decls.len() {
        let decl: &Decl = &decls[from];
        if decl.flags & flags == flags && decl.is_live() && same_text(decl.name, decls[n].name) {
            return from;
        }
        from += 1;
    }
    NONE
}

/// Whether the accessor of a repeated name is that of record `n`: the one with a visibility, or else the first.
#[inline]
pub const fn has_accessor(decls: &[Decl], n: usize) -> bool {
    let visible: usize = next_of_name(decls, n, REPEATED | VISIBLE, 0);
    n == if visible == NONE { next_of_name(decls, n, REPEATED, 0) } else { visible }
}

/// Whether that accessor may be called, as it cannot mean another binding.
#[inline]
pub const fn owns_name(decls: &[Decl], n: usize) -> bool {
    decls[n].has(VISIBLE) || next_of_name(decls, n, REPEATED, n + 1) == NONE
}
